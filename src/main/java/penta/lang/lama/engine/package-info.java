/**
 * What Lama's interpreter and stack machine share: frames, variables, closures, operators, and the
 * way to the library.
 *
 * <p>Both work on the values of compiled code, and call the library as the build compiled it. So
 * every built-in is written once, and fails in the same words on every engine.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic}, {@code penta.runtime}, {@code
 * penta.ir}, {@code penta.lang}, and Lama's {@code check}, {@code unit}, {@code lower} and {@code
 * runtime}.
 */
@NullMarked
package penta.lang.lama.engine;

import org.jspecify.annotations.NullMarked;

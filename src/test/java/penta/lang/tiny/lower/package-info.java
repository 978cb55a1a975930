/**
 * Turns a Tiny program that has no errors into IR.
 *
 * <p>May import {@code penta.source}, {@code penta.ir}, and Tiny's {@code syntax}, {@code check}
 * and {@code runtime}.
 */
@NullMarked
package penta.lang.tiny.lower;

import org.jspecify.annotations.NullMarked;

/**
 * The code of Lama's stack machine as data, and the rules that make it safe to run.
 *
 * <p>May import {@code penta.source}, {@code penta.lang.support} and Lama's {@code check}.
 */
@NullMarked
package penta.lang.lama.machine.code;

import org.jspecify.annotations.NullMarked;

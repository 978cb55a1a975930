/**
 * Translates checked Lama to the IR.
 *
 * <p>Every Lama value is dynamic here, and every integer is boxed where it is stored or passed.
 * Finding out which need not be is the optimiser's work.
 *
 * <p>May import {@code penta.ir}, {@code penta.source}, and Lama's {@code check}, {@code unit},
 * {@code library} and {@code runtime}.
 */
@NullMarked
package penta.lang.lama.lower;

import org.jspecify.annotations.NullMarked;

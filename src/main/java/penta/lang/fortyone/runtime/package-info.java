/**
 * What running 41++ programs call: exact arithmetic, arrays, strings and printing.
 *
 * <p>A number travels as two values, a {@code long} and a {@link java.math.BigDecimal}. While it is
 * whole and small the {@code long} is all of it, and nothing is allocated. Otherwise the {@code
 * long} is {@link penta.lang.fortyone.runtime.Wholes#NONE} and the decimal counts, which the
 * collector frees like any other object.
 *
 * <p>May import {@code penta.runtime}. Knows nothing of the compiler.
 */
@NullMarked
package penta.lang.fortyone.runtime;

import org.jspecify.annotations.NullMarked;

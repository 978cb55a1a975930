/**
 * Turns a checked Funk program into the IR.
 *
 * <p>Two analyses come first: {@link penta.lang.funk.lower.Captures} finds what each function must
 * carry with it, and {@link penta.lang.funk.lower.Transfers} where a value can change hands without
 * being copied.
 *
 * <p>May import {@code penta.source}, {@code penta.ir}, and Funk's {@code syntax}, {@code check}
 * and {@code runtime}.
 */
@NullMarked
package penta.lang.funk.lower;

import org.jspecify.annotations.NullMarked;

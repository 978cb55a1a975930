/**
 * Finds what each name stands for, and tells editors of it. All values are integers, so there are
 * no types to check.
 *
 * <p>May import {@code penta.source}, {@code penta.index}, {@code penta.diagnostic}, {@code
 * penta.lang.support} and Tiny's {@code syntax}.
 */
@NullMarked
package penta.lang.tiny.check;

import org.jspecify.annotations.NullMarked;

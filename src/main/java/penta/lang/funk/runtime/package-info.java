/**
 * What compiled Funk programs call: arrays and functions as values, arithmetic, printing, and the
 * scheduler of {@code async} blocks.
 *
 * <p>{@link penta.lang.funk.runtime.Sharing} explains how values are copied, and {@link
 * penta.lang.funk.runtime.Scheduler} how blocks run.
 *
 * <p>May import {@code penta.view} and {@code penta.runtime}. Knows nothing of the compiler.
 */
@NullMarked
package penta.lang.funk.runtime;

import org.jspecify.annotations.NullMarked;

/**
 * Passes from IR to faster IR. {@link penta.optimize.Optimizer} lists them in order.
 *
 * <p>No pass changes what a program prints or where it fails, and each takes time in proportion to
 * the size of the unit.
 *
 * <p>May import {@code penta.ir} and {@code penta.source}. Knows no language and no back end.
 */
@NullMarked
package penta.optimize;

import org.jspecify.annotations.NullMarked;

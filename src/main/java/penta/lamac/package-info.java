/**
 * The {@code lamac} command: the original Lama compiler's command line, on Pentaglot.
 *
 * <p>{@link penta.lamac.Main} alone touches the process. This is Lama's own tool, so unlike the
 * others it may import Lama's packages. It reaches the back ends through {@code penta.pipeline},
 * and shares {@code penta.cli}'s ways to report.
 */
@NullMarked
package penta.lamac;

import org.jspecify.annotations.NullMarked;

/**
 * Programs that run while Pentaglot is built, so that it starts fast when it is used.
 *
 * <p>May import any package. No package imports this one.
 */
@NullMarked
package penta.build;

import org.jspecify.annotations.NullMarked;

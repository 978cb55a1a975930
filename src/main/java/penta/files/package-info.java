/**
 * Writing files safely, and saying in plain words why a file could not be used.
 *
 * <p>Imports nothing of Pentaglot.
 */
@NullMarked
package penta.files;

import org.jspecify.annotations.NullMarked;

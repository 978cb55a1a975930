/**
 * The catalogue of Lama's standard library: the names that the runtime implements, and the units
 * that are written in Lama.
 *
 * <p>It only describes them, so the checker and the editor can know the library without loading the
 * runtime. May import {@code penta.source} and {@code penta.ir}.
 */
@NullMarked
package penta.lang.lama.library;

import org.jspecify.annotations.NullMarked;

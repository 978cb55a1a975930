/**
 * Puts Lama programs together from units: what a unit shows to its importers, where imports are
 * found, and in which order units are initialised.
 *
 * <p>This is the only part of the Lama front end that reads files. May import {@code penta.source},
 * {@code penta.lang}, {@code penta.diagnostic}, {@code penta.lang.support}, and Lama's {@code
 * syntax}, {@code check}, {@code library} and {@code runtime}.
 */
@NullMarked
package penta.lang.lama.unit;

import org.jspecify.annotations.NullMarked;

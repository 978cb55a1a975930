/**
 * The catalogue of Lama's standard library: the names that the runtime implements, and the units
 * that are written in Lama.
 *
 * <p>May import {@code penta.source} and {@code penta.lang.lama.runtime}, whose methods it names
 * but never calls.
 */
@NullMarked
package penta.lang.lama.library;

import org.jspecify.annotations.NullMarked;

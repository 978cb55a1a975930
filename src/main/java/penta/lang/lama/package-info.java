/**
 * Lama, versions 1.10 and 1.30. A program goes through {@code syntax} and {@code check}, unit by
 * unit as {@code unit} finds them, and then through {@code lower}.
 *
 * <p>May import {@code penta.lang}, what that may import, and Lama's own packages.
 */
@NullMarked
package penta.lang.lama;

import org.jspecify.annotations.NullMarked;

/**
 * The one interface that a language implements. Each language lives in a package below this one.
 *
 * <p>May import {@code penta.source}, {@code penta.index}, {@code penta.diagnostic} and {@code
 * penta.ir}. Knows no language in particular.
 */
@NullMarked
package penta.lang;

import org.jspecify.annotations.NullMarked;

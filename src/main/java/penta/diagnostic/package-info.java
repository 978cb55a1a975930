/**
 * Errors and warnings as data, and the renderers that show them.
 *
 * <p>A pass supplies facts in the user's terms. Layout and colour belong to the renderers alone, so
 * every language and every tool shows a problem in the same way.
 *
 * <p>May import {@code penta.source} and {@code penta.index}.
 */
@NullMarked
package penta.diagnostic;

import org.jspecify.annotations.NullMarked;

/**
 * What both back ends do to the IR before they write their code.
 *
 * <p>May import {@code penta.ir} and {@code penta.runtime}. Knows no language.
 */
@NullMarked
package penta.backend;

import org.jspecify.annotations.NullMarked;

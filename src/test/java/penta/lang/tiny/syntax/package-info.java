/**
 * Turns Tiny source text into a syntax tree. Any text yields a tree: a statement that does not fit
 * the grammar is reported once and left out.
 *
 * <p>May import {@code penta.source}, {@code penta.index}, {@code penta.diagnostic} and {@code
 * penta.lang.support}.
 */
@NullMarked
package penta.lang.tiny.syntax;

import org.jspecify.annotations.NullMarked;

/**
 * Turns Funk source text into a syntax tree.
 *
 * <p>Any text yields a tree. A statement that does not fit the grammar is reported once and left
 * out, and parsing goes on with the next.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic} and {@code penta.lang.support}.
 */
@NullMarked
package penta.lang.funk.syntax;

import org.jspecify.annotations.NullMarked;

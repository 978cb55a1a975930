/**
 * Turns ConLangLang source text into a syntax tree.
 *
 * <p>Any text yields a tree. What could not be read is reported once, and stands in the tree as a
 * {@code Broken} node.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic} and {@code penta.lang.support}.
 */
@NullMarked
package penta.lang.conlanglang.syntax;

import org.jspecify.annotations.NullMarked;

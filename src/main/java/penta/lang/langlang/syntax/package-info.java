/**
 * Turns LangLang source text into a syntax tree. Any text yields a tree and a list of diagnostics.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic}, {@code penta.lang.support}, and
 * what {@code penta.lang.langlang.runtime} knows of integers and syntax errors, which input has
 * too.
 */
@NullMarked
package penta.lang.langlang.syntax;

import org.jspecify.annotations.NullMarked;

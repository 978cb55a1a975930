/**
 * What compiled LangLang programs call: the operators, reading and printing.
 *
 * <p>May import {@code penta.runtime}, {@code penta.source} and its own {@code automaton} package.
 * Knows nothing of the compiler.
 */
@NullMarked
package penta.lang.langlang.runtime;

import org.jspecify.annotations.NullMarked;

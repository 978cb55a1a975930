/**
 * What compiled LangLang programs call: the operators, reading and printing.
 *
 * <p>May import {@code penta.view}, {@code penta.runtime}, {@code penta.source}, its own {@code
 * automaton} package, and {@code penta.lang.support} to name characters. Knows nothing of trees or
 * the IR.
 */
@NullMarked
package penta.lang.langlang.runtime;

import org.jspecify.annotations.NullMarked;

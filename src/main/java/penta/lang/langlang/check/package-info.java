/**
 * Finds the name and type errors of a LangLang program.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic}, {@code penta.lang.support} and
 * {@code penta.lang.langlang.syntax}.
 */
@NullMarked
package penta.lang.langlang.check;

import org.jspecify.annotations.NullMarked;

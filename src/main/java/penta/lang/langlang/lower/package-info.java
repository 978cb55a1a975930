/**
 * Turns a LangLang program that has no errors into IR.
 *
 * <p>May import {@code penta.source}, {@code penta.ir}, and LangLang's {@code syntax} and {@code
 * runtime}.
 */
@NullMarked
package penta.lang.langlang.lower;

import org.jspecify.annotations.NullMarked;

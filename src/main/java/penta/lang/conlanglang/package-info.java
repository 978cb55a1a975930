/**
 * ConLangLang, a language for the sound changes and word forms of invented languages.
 *
 * <p>A program passes through {@code syntax}, {@code check} and {@code lower}, and then runs on
 * {@code runtime} and {@code regex}. May import those, and the shared packages below {@code
 * penta.lang}.
 */
@NullMarked
package penta.lang.conlanglang;

import org.jspecify.annotations.NullMarked;

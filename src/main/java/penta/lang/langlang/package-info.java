/**
 * LangLang, whose values are regular languages: {@code syntax} parses, {@code check} finds name and
 * type errors, {@code lower} makes IR, and {@code runtime} holds the automata.
 *
 * <p>May import {@code penta.lang}, {@code penta.source}, {@code penta.diagnostic} and {@code
 * penta.ir}. Knows no other language and no back end.
 */
@NullMarked
package penta.lang.langlang;

import org.jspecify.annotations.NullMarked;

/**
 * Resolves the names and checks the types of a ConLangLang program.
 *
 * <p>The result is a tree of {@link penta.lang.conlanglang.check.Term}s in which every name has
 * become a variable, and every question about tags has been answered. An expression that is in
 * error gets the unknown type, which fits everywhere, so that one mistake is reported once.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic}, {@code penta.regex}, {@code
 * penta.lang.support}, and the syntax and the regexes beside it.
 */
@NullMarked
package penta.lang.conlanglang.check;

import org.jspecify.annotations.NullMarked;

/**
 * Tiny, the worked example of {@code docs/adding-a-language.md}: integers, variables, functions,
 * {@code if}, {@code while} and {@code print}.
 *
 * <p>May import {@code penta.lang}, {@code penta.source}, {@code penta.index} and {@code
 * penta.diagnostic}. Knows no other language and no back end.
 */
@NullMarked
package penta.lang.tiny;

import org.jspecify.annotations.NullMarked;

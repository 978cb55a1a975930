/**
 * What the front ends of all languages share: scanning, tokens and cursors over them, precedence
 * climbing, nested scopes, the nesting limit, silence during error recovery, and common wording.
 *
 * <p>May import {@code penta.source}, {@code penta.index} and {@code penta.diagnostic}. Knows no
 * language.
 */
@NullMarked
package penta.lang.support;

import org.jspecify.annotations.NullMarked;

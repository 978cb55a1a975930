/**
 * What the front ends of all languages share: scanning, a token cursor, nested scopes, the nesting
 * limit, silence during error recovery, and common wording.
 *
 * <p>May import {@code penta.source} and {@code penta.diagnostic}. Knows no language.
 */
@NullMarked
package penta.lang.support;

import org.jspecify.annotations.NullMarked;

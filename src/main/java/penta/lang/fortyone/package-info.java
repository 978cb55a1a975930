/**
 * 41++: programs are English sentences, functions have a syntax of their author's choosing, and
 * numbers are exact.
 *
 * <p>Text goes through {@code syntax}, {@code check} and {@code lower}; compiled programs call
 * {@code runtime}. May import those and {@code penta.lang}. Knows no other language.
 */
@NullMarked
package penta.lang.fortyone;

import org.jspecify.annotations.NullMarked;

/**
 * Turns 41++ source text into sentences. A phrase stays a flat list of items here: what it means
 * depends on the functions that the whole file declares, and on types.
 *
 * <p>Any text yields a tree. What cannot be read is reported once and leaves a broken node behind.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic} and {@code penta.lang.support}.
 */
@NullMarked
package penta.lang.fortyone.syntax;

import org.jspecify.annotations.NullMarked;

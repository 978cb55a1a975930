/**
 * Turns Lama source text into a syntax tree.
 *
 * <p>Any text yields a tree and a list of diagnostics, in time proportional to its length, because
 * an editor calls in on every keystroke.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic}, {@code penta.lang.support} and the
 * language version of {@code penta.lang.lama.runtime}. Reads no files.
 */
@NullMarked
package penta.lang.lama.syntax;

import org.jspecify.annotations.NullMarked;

/**
 * Turns the syntax tree of one Lama unit into a small tree of {@link penta.lang.lama.check.Term}s
 * in which every name is resolved, and reports what is wrong with it.
 *
 * <p>The terms of a unit that had errors are well formed, but must not be run.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic}, {@code penta.lang.support}, and
 * Lama's {@code syntax}, {@code library} and {@code runtime}. Reads no files.
 */
@NullMarked
package penta.lang.lama.check;

import org.jspecify.annotations.NullMarked;

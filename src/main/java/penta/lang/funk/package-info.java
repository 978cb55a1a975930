/**
 * Funk: a statically typed language in which everything is a value, so that {@code async} blocks
 * can run in parallel without a data race.
 *
 * <p>{@code syntax} parses a program, {@code check} resolves and types it, and {@code lower} turns
 * it into IR that calls {@code runtime}.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic}, {@code penta.ir} and {@code
 * penta.lang}. Knows no other language and no back end.
 */
@NullMarked
package penta.lang.funk;

import org.jspecify.annotations.NullMarked;

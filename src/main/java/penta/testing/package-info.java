/**
 * Cases: programs with their input and what they must do. Finds and reads them, plays them, and
 * reports the results. {@code docs/testing.md} describes their files.
 *
 * <p>Runs programs through the API in {@code penta}, and knows no language in particular but for
 * the one of bundles. Never touches the process's own streams.
 */
@NullMarked
package penta.testing;

import org.jspecify.annotations.NullMarked;

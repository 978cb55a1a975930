/**
 * The {@code penta} command.
 *
 * <p>{@link penta.cli.Main} alone touches the process. Everything else works on a {@link
 * penta.cli.Host}, so that tests can run whole commands in process.
 *
 * <p>Reaches the languages through {@code penta.pipeline}, and knows none in particular.
 */
@NullMarked
package penta.cli;

import org.jspecify.annotations.NullMarked;

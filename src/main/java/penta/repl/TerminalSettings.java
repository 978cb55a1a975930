package penta.repl;

import java.nio.file.Path;

/**
 * How the user wants a terminal to be used.
 *
 * @param historyFolder has a file for each language
 */
public record TerminalSettings(Path historyFolder, boolean isColoured) {}

package penta.repl;

import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import penta.diagnostic.Diagnostic;

/**
 * Where a session's words go.
 *
 * @param ownsProcessStreams whether a child process would inherit {@code out} and {@code err}
 * @param faults hears of the faults in Pentaglot, which the session outlives
 */
public record Surroundings(
    OutputStream out,
    OutputStream err,
    boolean ownsProcessStreams,
    Consumer<List<Diagnostic>> diagnostics,
    Consumer<Throwable> faults) {}

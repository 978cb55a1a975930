package penta.diagnostic;

import java.util.List;

/**
 * The calls that were in progress when a run was cut short, innermost first.
 *
 * @param complete whether they reach back to the start of the program
 */
public record Backtrace(List<TraceEntry.Frame> frames, boolean complete) {}

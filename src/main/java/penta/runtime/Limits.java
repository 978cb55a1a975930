package penta.runtime;

import java.time.Duration;

/**
 * What one run may use.
 *
 * @param nanoseconds the time from its start, by the clock
 * @param memoryBytes the data that it keeps at one time, and likewise the stack of each thread
 * @param outputBytes what it writes to standard output and standard error together
 * @param sandbox whether it is kept from files, processes and the environment
 */
public record Limits(long nanoseconds, long memoryBytes, long outputBytes, boolean sandbox) {
  public static final long UNLIMITED = Long.MAX_VALUE;
  public static final long MEGABYTE = 1 << 20;
  public static final Limits NONE = new Limits(UNLIMITED, UNLIMITED, UNLIMITED, false);

  public Limits withTime(Duration time) {
    long capped = time.compareTo(Duration.ofNanos(UNLIMITED)) < 0 ? time.toNanos() : UNLIMITED;
    return new Limits(capped, memoryBytes, outputBytes, sandbox);
  }

  public Limits withMemory(long bytes) {
    return new Limits(nanoseconds, bytes, outputBytes, sandbox);
  }

  public Limits withOutput(long bytes) {
    return new Limits(nanoseconds, memoryBytes, bytes, sandbox);
  }

  public Limits withSandbox() {
    return new Limits(nanoseconds, memoryBytes, outputBytes, true);
  }

  /** Tells whether a limit can be reached while the program does nothing but compute. */
  public boolean needPolling() {
    return nanoseconds != UNLIMITED || memoryBytes != UNLIMITED;
  }
}

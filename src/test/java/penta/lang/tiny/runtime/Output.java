package penta.lang.tiny.runtime;

import penta.runtime.Execution;

/** Writes to the console of the run, which buffers the output and keeps it within its limit. */
public final class Output {
  private Output() {}

  public static void print(long value) {
    Execution.current().console().writeAscii(value + "\n");
  }
}

package penta.runtime;

/** Whether a program's loops and calls test the {@link StopSignal}. */
public enum Polling {
  /** The program can only be left behind, which is enough for a process that is about to end. */
  OFF,
  ON
}

package penta.pipeline;

/** Whether the optimiser runs. A program does the same either way; tests hold it to that. */
public enum Optimization {
  NONE,
  FULL
}

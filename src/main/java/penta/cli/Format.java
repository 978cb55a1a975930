package penta.cli;

/** Whom a command reports to: people or tools. */
enum Format {
  TEXT,
  JSON
}

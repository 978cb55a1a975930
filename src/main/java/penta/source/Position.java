package penta.source;

/** A place as people name it. Both numbers count from 1, and a column is one code point. */
public record Position(int line, int column) {}

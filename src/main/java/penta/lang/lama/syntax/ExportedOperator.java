package penta.lang.lama.syntax;

/**
 * Tells an importing unit where to put a public operator in its own table.
 *
 * @param anchor a built-in operator, or one that the same unit exports earlier
 */
public record ExportedOperator(
    String spelling, Associativity associativity, Placement placement, String anchor) {}

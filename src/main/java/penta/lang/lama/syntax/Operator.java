package penta.lang.lama.syntax;

/** A use of an operator. What it means depends on the definitions that the parser has passed. */
public record Operator(Name name, Origin origin) {
  /** Where an operator's meaning comes from. */
  public enum Origin {
    BUILT_IN,
    /** From the function in scope whose name is the operator's spelling. */
    DEFINED,
    /** From nowhere. The parser has dealt with the error. */
    UNKNOWN
  }
}

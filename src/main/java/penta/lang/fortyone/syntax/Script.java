package penta.lang.fortyone.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole file. Declarations are visible everywhere, so they are kept apart from the sentences. */
public record Script(
    List<Header> structures, List<FunctionDeclaration> functions, List<Statement> statements) {

  /** {@code a number called _n}: a parameter or a field. */
  public record Slot(Phrase type, Name name) {}

  /**
   * The sentence that declares a function or a structure.
   *
   * @param isIntact whether it was read without an error, so that no slot is missing
   */
  public record Header(
      Opening opening,
      Pattern pattern,
      List<Slot> slots,
      @Nullable Phrase output,
      boolean isIntact) {}

  /**
   * A function.
   *
   * @param isIntact whether it was read without an error, so that no exit is missing
   */
  public record FunctionDeclaration(Header header, List<Statement> body, boolean isIntact) {}
}

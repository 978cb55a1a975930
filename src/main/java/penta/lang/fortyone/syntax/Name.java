package penta.lang.fortyone.syntax;

import java.util.Optional;
import penta.source.Span;

/**
 * The name of a variable or a field, where it may be written as a word or as a variable.
 *
 * @param isBare whether it was written as a word
 */
public record Name(String text, boolean isBare, Span span) {
  public static Optional<Name> of(Item item) {
    return switch (item) {
      case Item.Word(String text, Span span) when !text.equals(Item.Word.COMMA) ->
          Optional.of(new Name(text, true, span));
      case Item.Reference(String name, Span span) -> Optional.of(new Name(name, false, span));
      default -> Optional.empty();
    };
  }

  /** Tells whether this may mean a variable as a whole, and not its field {@code value}. */
  public boolean isTheWordValue() {
    return isBare && text.equals("value");
  }

  /** Tells whether this names the one field of arrays and strings. */
  public boolean isLength() {
    return text.equals("length") || text.equals("size");
  }
}

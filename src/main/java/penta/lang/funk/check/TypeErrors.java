package penta.lang.funk.check;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import penta.diagnostic.Diagnostic;
import penta.lang.support.Wording;
import penta.source.Span;

/** Words the error for a value of the wrong type. */
final class TypeErrors {
  private TypeErrors() {}

  static Diagnostic mismatch(FunkType wanted, FunkType found, Span span) {
    Diagnostic error =
        Diagnostic.error("expected " + wanted.quoted() + ", found " + found.quoted(), span)
            .withLabel("this is " + found.quoted());
    return remedy(wanted, found).map(error::withHelp).orElse(error);
  }

  private static Optional<String> remedy(FunkType wanted, FunkType found) {
    if (found instanceof FunkType.Function function && function.result().equals(wanted)) {
      return Optional.of("call the function to get its result");
    }
    if (wanted == FunkType.Basic.CHAR && found.equals(FunkType.Array.STRING)) {
      return Optional.of("a character stands between single quotes");
    }
    FunkType conversion = new FunkType.Function(List.of(found), wanted);
    return new TreeMap<>(Builtin.BY_NAME)
        .entrySet().stream()
            .filter(builtin -> builtin.getValue().type().equals(conversion))
            .findFirst()
            .map(builtin -> "convert it with " + Wording.quote(builtin.getKey() + "(...)"));
  }
}

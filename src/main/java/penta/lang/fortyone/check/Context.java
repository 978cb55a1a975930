package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.ValueType.Simple.UNKNOWN;
import static penta.lang.fortyone.check.ValueType.Simple.VOID;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.Spelling;
import penta.lang.fortyone.syntax.Opening;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.fortyone.syntax.Statement;
import penta.source.Span;

/** What all parts of one check share: the tables, and the statement that errors belong to. */
final class Context {
  /** What the earlier entries of a session have defined. A program's own definitions hide it. */
  record Heritage(
      Types types,
      List<Structure> structures,
      Map<String, Overloads> functions,
      Map<String, Variable> variables) {
    static Heritage none() {
      return new Heritage(new Types(), List.of(), Map.of(), Map.of());
    }
  }

  final Heritage heritage;
  final Types types;
  final Indexing indexing;
  final TypeNames typeNames;
  final Functions functions = new Functions();
  final Variables variables;
  final Spelling spelling = new Spelling();

  private final Diagnostics diagnostics;
  private @Nullable TypeErrors typeErrors;
  private @Nullable Opening opening;

  /** The statement that may be a bare value, which a session then prints. */
  @Nullable Statement shown;

  Context(Heritage heritage, Diagnostics diagnostics) {
    this.heritage = heritage;
    this.types = heritage.types();
    this.variables = new Variables(heritage.variables());
    this.diagnostics = diagnostics;
    this.indexing = new Indexing(diagnostics.indexer());
    this.typeNames = new TypeNames(types, indexing);
  }

  /** Notes that what follows is about the statement or declaration that starts here. */
  void enter(Opening opening) {
    this.opening = opening;
  }

  void report(Diagnostic error) {
    diagnostics.report(Objects.requireNonNull(opening).anchor(error));
  }

  Span site(Span part) {
    return Objects.requireNonNull(opening).site(part);
  }

  /** Returns the type that a phrase must spell, which may be {@code void}. */
  ValueType outputType(Phrase phrase) {
    return type(phrase, Map.of());
  }

  /** Returns the type of a variable or a field, given the type variables that are in scope. */
  ValueType heldType(Phrase phrase, Map<String, ValueType> parameters) {
    ValueType type = type(phrase, parameters);
    if (type == VOID) {
      report(TypeErrors.voidHeld(phrase.span()));
      return UNKNOWN;
    }
    return type;
  }

  private ValueType type(Phrase phrase, Map<String, ValueType> parameters) {
    if (phrase.isBroken()) {
      return UNKNOWN;
    }
    ValueType type = typeNames.find(phrase, parameters, this::report).orElse(null);
    if (type != null) {
      return type;
    }
    if (typeErrors == null) {
      typeErrors = new TypeErrors(typeNames, spelling);
    }
    indexing.pause();
    report(typeErrors.notAType(phrase, parameters));
    indexing.resume();
    return UNKNOWN;
  }
}

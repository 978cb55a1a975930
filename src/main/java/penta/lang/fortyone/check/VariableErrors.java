package penta.lang.fortyone.check;

import static penta.lang.support.Wording.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Name;
import penta.lang.fortyone.syntax.Script;
import penta.lang.fortyone.syntax.Statement;
import penta.lang.support.Wording;
import penta.source.Span;

/** Explains a variable that is not in scope. */
final class VariableErrors {
  private final Context context;

  /** Where each name is first defined, in any scope. */
  private final Map<String, Span> definitions = new HashMap<>();

  private final Set<String> reported = new HashSet<>();

  VariableErrors(Context context, Script script) {
    this.context = context;
    collect(script.statements());
    for (Script.FunctionDeclaration function : script.functions()) {
      function.header().slots().forEach(slot -> collect(slot.name()));
      collect(function.body());
    }
  }

  private void collect(Name name) {
    definitions.putIfAbsent(name.text(), name.span());
  }

  private void collect(List<Statement> statements) {
    for (Statement statement : statements) {
      switch (statement) {
        case Statement.Define definition -> collect(definition.name());
        case Statement.While loop -> collect(loop.body());
        case Statement.Do block -> collect(block.body());
        case Statement.If branch -> {
          collect(branch.then());
          collect(branch.otherwise());
        }
        default -> {}
      }
    }
  }

  /** Gives nothing for a name that has been reported: that is the same mistake again. */
  Optional<Diagnostic> unknown(Item.Reference variable) {
    return reported.add(variable.name())
        ? Slips.in(variable.span()).or(() -> Optional.of(explain(variable)))
        : Optional.empty();
  }

  private Diagnostic explain(Item.Reference variable) {
    String written = variable.span().text();
    Span elsewhere = definitions.get(variable.name());
    if (elsewhere != null) {
      return Diagnostic.error(
              "the variable " + quote(written) + " does not exist here", variable.span())
          .withRelated(elsewhere, "it is defined here")
          .withHelp(
              "a variable lasts from the end of its `Define` to the end of the function,"
                  + " `If`, `While` or `Do` that holds it");
    }
    Diagnostic error =
        Diagnostic.error("there is no variable called " + quote(written), variable.span());
    Optional<String> similar = context.spelling.closest(variable.name(), context.variables.names());
    if (similar.isPresent()) {
      boolean isQuoted = written.startsWith("\"");
      return Wording.suggest(
          error, isQuoted ? '"' + similar.get() + '"' : Sentences.asVariable(similar.get()));
    }
    error =
        error.withHelp(
            "define it first, as in " + quote("Define a number called " + written + "."));
    return written.startsWith("\"")
        ? error.withHelp("or, for a text, use single quotes: " + quote("'" + variable.name() + "'"))
        : error;
  }
}

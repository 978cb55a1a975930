package penta.lang.fortyone.check;

import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Name;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.fortyone.syntax.Script;

/** Finds the likeliest cause of a phrase's having no meaning, and puts it in plain words. */
final class Explainer {
  private final Context context;
  private final Repairs repairs;
  private final Resemblance resemblance;
  private final VariableErrors variableErrors;

  Explainer(Context context, Groups groups, Script script) {
    this.context = context;
    this.repairs = new Repairs(context, groups);
    this.resemblance = new Resemblance(context.functions, context.spelling);
    this.variableErrors = new VariableErrors(context, script);
  }

  /** After an error in a group, only an unknown variable is sure to be another error. */
  List<Diagnostic> explain(Phrase phrase, List<Mistake> mistakes, boolean hasBrokenGroup) {
    boolean variablesAreKnown =
        mistakes.stream().noneMatch(Mistake.UnknownVariable.class::isInstance);
    if (variablesAreKnown && !hasBrokenGroup) {
      Optional<Diagnostic> repair = repairs.parentheses(phrase);
      if (repair.isPresent()) {
        return List.of(repair.get());
      }
    }
    List<Diagnostic> errors = new ArrayList<>();
    for (Mistake mistake : mistakes) {
      if (!hasBrokenGroup || mistake instanceof Mistake.UnknownVariable) {
        explain(phrase, mistake).ifPresent(errors::add);
      }
    }
    return errors;
  }

  private Optional<Diagnostic> explain(Phrase phrase, Mistake mistake) {
    return switch (mistake) {
      case Mistake.Plain(Diagnostic error) -> Optional.of(error);
      case Mistake.UnknownVariable(Item.Reference variable) -> variableErrors.unknown(variable);
      case Mistake.NoSingleCall call -> Optional.of(CallErrors.explain(call));
      case Mistake.UnknownShape _ ->
          Slips.in(phrase)
              .or(() -> repairs.fullStop(phrase))
              .or(() -> repairs.underscore(phrase))
              .or(() -> missingField(phrase))
              .or(() -> Optional.of(unknown(phrase)));
    };
  }

  /** Explains {@code the z of _point}, also after {@code Set}, if the owner has fields at all. */
  private Optional<Diagnostic> missingField(Phrase whole) {
    boolean isAssignment = whole.get(0).isWord("Set") && whole.size() > Reading.FIELD_PHRASE;
    Phrase phrase = isAssignment ? whole.slice(1, Reading.FIELD_PHRASE + 1) : whole;
    Optional<Name> name = Reading.fieldNameIn(phrase);
    if (name.isEmpty() || phrase.size() != Reading.FIELD_PHRASE) {
      return Optional.empty();
    }
    ValueType owner = repairs.meaning(phrase.slice(phrase.size() - 1, phrase.size())).type();
    boolean hasFields = owner instanceof StructureType || owner.hasLength();
    if (!hasFields || owner.field(name.get().text()) != null) {
      return Optional.empty();
    }
    Diagnostic error = FieldErrors.unknown(owner, name.get(), context.spelling);
    return Optional.of(
        resemblance
            .misspelt(Shape.of(whole).key())
            .map(function -> error.withHelp("there is a function " + quote(function)))
            .orElse(error));
  }

  private Diagnostic unknown(Phrase phrase) {
    Shape shape = Shape.of(phrase);
    if (shape.key().equals("That's all")) {
      return Diagnostic.error("there is no `Do the following:` for this to close", phrase.span());
    }
    Diagnostic error = Diagnostic.error("these words do not match any function", phrase.span());
    List<String> closest = resemblance.closest(shape);
    if (closest.isEmpty()) {
      return error.withHelp("check the spelling, or define a function with these words");
    }
    for (int i = 0; i < closest.size(); i++) {
      String lead = i == 0 ? "the closest is " : "there is also ";
      error = error.withHelp(lead + quote(closest.get(i)));
    }
    String first = phrase.get(0).span().text();
    if (!closest.getFirst().startsWith(first)
        && closest.getFirst().regionMatches(true, 0, first, 0, first.length())) {
      return error.withHelp("capital and small letters are not the same in 41++");
    }
    return shape.holes().isEmpty() && closest.getFirst().contains(Shape.HOLE)
        ? error.withHelp("a text needs quotes, as in `'hello'`, and a variable a `_`, as in `_age`")
        : error;
  }
}

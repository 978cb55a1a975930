package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.ValueType.Simple.NUMBER;
import static penta.lang.fortyone.check.ValueType.Simple.UNKNOWN;
import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.check.ValueType.ArrayType;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Name;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.fortyone.syntax.Statement;
import penta.lang.fortyone.syntax.Statement.Initialiser;

/**
 * Checks the statements that give values to variables and fields: {@code Define} and {@code Set}.
 */
final class Assignments {
  /** Where the owner stands in {@code Set the x of _point to 1}, and where the value starts. */
  private static final int OWNER = 4;

  private static final int VALUE = OWNER + 2;
  private static final Action BROKEN = new Action.Evaluate(Term.broken());

  private final Context context;
  private final Phrases phrases;

  Assignments(Context context, Phrases phrases) {
    this.context = context;
    this.phrases = phrases;
  }

  Action define(Statement.Define definition) {
    ValueType type = context.heldType(definition.type(), Map.of());
    Term value = initialValue(definition, type);
    Name name = definition.name();
    Variable variable = new Variable(name.text(), type, name.span());
    Variable earlier = context.variables.declare(variable).orElse(null);
    if (earlier == null || earlier.type() == UNKNOWN || type == UNKNOWN) {
      context.indexing.variable(variable, definition);
      return new Action.Define(variable, value);
    }
    if (earlier.type() != type) {
      String title = quote(name.span().text()) + " is already " + Sentences.a(earlier.type());
      context.report(
          Diagnostic.error(title + ", so it cannot become " + Sentences.a(type), name.span())
              .withRelated(earlier.definition(), "it is defined here")
              .withHelp("give the new variable another name"));
      return BROKEN;
    }
    context.variables.declare(earlier);
    context.indexing.write(earlier, name.span());
    return new Action.Assign(earlier, value);
  }

  private Term initialValue(Statement.Define definition, ValueType type) {
    List<Initialiser> initialisers = definition.initialisers();
    if (initialisers.isEmpty()) {
      return new Term.Default(type);
    }
    List<Term> values = new ArrayList<>();
    for (Initialiser initialiser : initialisers) {
      values.add(phrases.value(initialiser.value()));
    }
    Initialiser first = initialisers.getFirst();
    if (initialisers.size() == 1 && isWhole(first.field(), type, values.getFirst())) {
      return phrases.require(values.getFirst(), first.value(), type, holds(definition.name()));
    }
    return withFields(type, initialisers, values);
  }

  /** Tells whether {@code value} means the variable itself, and not its field of that name. */
  private static boolean isWhole(Name name, ValueType type, Term value) {
    return name.isTheWordValue() && (value.fits(type) || type.field(name.text()) == null);
  }

  private Term withFields(ValueType type, List<Initialiser> initialisers, List<Term> values) {
    Map<String, Name> seen = new HashMap<>();
    List<Field> fields = new ArrayList<>();
    List<Term> fitted = new ArrayList<>();
    for (int i = 0; i < initialisers.size(); i++) {
      Name name = initialisers.get(i).field();
      context.indexing.fieldName(type, name, true);
      boolean isSize = type instanceof ArrayType && name.isLength();
      Field field = isSize ? new Field("size", 0, NUMBER) : type.field(name.text());
      if (field == null) {
        reportUnusable(type, name);
        continue;
      }
      Name earlier = seen.putIfAbsent(field.name(), name);
      if (earlier != null) {
        context.report(FieldErrors.givenTwice(name, earlier));
      }
      fields.add(field);
      Phrase phrase = initialisers.get(i).value();
      fitted.add(phrases.require(values.get(i), phrase, field.type(), mustBe(name)));
    }
    return switch (type) {
      case StructureType structure -> new Term.NewStructure(structure, fields, fitted);
      case ArrayType array when !fitted.isEmpty() ->
          new Term.NewArray(
              array, fitted.getFirst(), context.site(initialisers.getFirst().value().span()));
      default -> Term.broken();
    };
  }

  private void reportUnusable(ValueType type, Name name) {
    if (type.hasLength() && name.isLength()) {
      context.report(FieldErrors.fixedLength(type, name));
    } else if (!type.mayLackFields()) {
      context.report(FieldErrors.unknown(type, name, context.spelling));
    }
  }

  /**
   * Checks {@code Set the F of X to E}. Gives nothing if the phrase is an ordinary call instead.
   */
  Optional<Action> set(Phrase phrase) {
    boolean hasTheForm =
        phrase.size() > VALUE
            && phrase.get(0).isWord("Set")
            && (phrase.get(OWNER) instanceof Item.Reference
                || phrase.get(OWNER) instanceof Item.Group)
            && phrase.get(OWNER + 1).isWord("to");
    return hasTheForm
        ? Reading.fieldNameIn(phrase.slice(1, phrase.size())).flatMap(name -> set(phrase, name))
        : Optional.empty();
  }

  private Optional<Action> set(Phrase phrase, Name name) {
    Term owner = phrases.value(phrase.slice(OWNER, OWNER + 1));
    Phrase source = phrase.slice(VALUE, phrase.size());
    Field field = owner.type().field(name.text());
    boolean mayBeWhole = name.isTheWordValue() && phrase.get(OWNER) instanceof Item.Reference;
    boolean isLength = owner.type().hasLength() && name.isLength();
    if (field == null && !mayBeWhole && !isLength && !owner.type().mayLackFields()) {
      return Optional.empty();
    }
    Term value = phrases.value(source);
    if (mayBeWhole
        && owner instanceof Term.Read(Variable variable)
        && isWhole(name, owner.type(), value)) {
      context.indexing.write(variable, phrase.get(OWNER).span());
      String need = holds(Name.of(phrase.get(OWNER)).orElseThrow());
      return Optional.of(
          new Action.Assign(variable, phrases.require(value, source, owner.type(), need)));
    }
    context.indexing.fieldName(owner.type(), name, true);
    if (field == null) {
      reportUnusable(owner.type(), name);
      return Optional.of(BROKEN);
    }
    Term fitted = phrases.require(value, source, field.type(), mustBe(name));
    return Optional.of(new Action.AssignField(owner, field, fitted));
  }

  private static String holds(Name variable) {
    return quote(variable.span().text()) + " can only hold";
  }

  private static String mustBe(Name field) {
    return "the " + quote(field.text()) + " must be";
  }
}

package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.ValueType.Simple.VOID;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.lang.fortyone.check.Mistake.Invocation;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Name;
import penta.lang.fortyone.syntax.Phrase;
import penta.source.Span;

/**
 * One attempt to give a phrase its meaning. It reports nothing, so the explaining of an error can
 * try out repairs.
 */
final class Reading {
  /** The length of {@code the x of _point}. */
  static final int FIELD_PHRASE = 4;

  private final Context context;
  private final Groups groups;
  private final List<Mistake> mistakes = new ArrayList<>();
  private Term term = Term.broken();

  private Reading(Context context, Groups groups) {
    this.context = context;
    this.groups = groups;
  }

  /** Reads a phrase whose groups already have their meanings. */
  static Reading of(Phrase phrase, Context context, Groups groups) {
    Reading reading = new Reading(context, groups);
    Optional<Term> meaning = reading.byTheRules(phrase);
    if (meaning.isEmpty()) {
      meaning = reading.withValueWordsGrouped(phrase).flatMap(reading::byTheRules);
    }
    if (meaning.isEmpty()) {
      reading.mistakes.add(new Mistake.UnknownShape());
    }
    reading.term = meaning.orElse(Term.broken());
    return reading;
  }

  Term term() {
    return term;
  }

  List<Mistake> mistakes() {
    return mistakes;
  }

  /** The first rule that applies decides: a field, a formula, a call, a type. */
  private Optional<Term> byTheRules(Phrase phrase) {
    Optional<Term> field = field(phrase);
    if (field.isPresent()) {
      return field;
    }
    Shape shape = Shape.of(phrase);
    if (shape.key().equals(Shape.HOLE)) {
      return Optional.of(Algebra.read(phrase, this));
    }
    if (context.functions.withShape(shape.key()).isPresent()) {
      return Optional.of(call(shape, phrase));
    }
    return context
        .typeNames
        .find(phrase, Map.of(), error -> fail(new Mistake.Plain(error)))
        .map(type -> type == ValueType.Simple.UNKNOWN ? Term.broken() : new Term.TypeValue(type));
  }

  /** Returns the name in a phrase that begins {@code the NAME of} and goes on. */
  static Optional<Name> fieldNameIn(Phrase phrase) {
    return phrase.size() >= FIELD_PHRASE
            && phrase.get(0).isWord("the")
            && phrase.get(2).isWord("of")
        ? Name.of(phrase.get(1))
        : Optional.empty();
  }

  private Optional<Term> field(Phrase phrase) {
    Optional<Name> name = phrase.size() == FIELD_PHRASE ? fieldNameIn(phrase) : Optional.empty();
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Optional<Term> owner =
        switch (phrase.items().getLast()) {
          case Item.Operand operand -> Optional.of(operand(operand));
          case Item.Word word -> valueWord(word);
          case Item.Operator _ -> Optional.empty();
        };
    return owner.flatMap(found -> field(found, name.get()));
  }

  private Optional<Term> field(Term owner, Name name) {
    context.indexing.fieldName(owner.type(), name, false);
    Field field = owner.type().field(name.text());
    if (field != null) {
      return Optional.of(new Term.FieldOf(owner, field));
    }
    if (owner.type().hasLength() && name.isLength()) {
      return Optional.of(new Term.LengthOf(owner));
    }
    return owner.type().mayLackFields() ? Optional.of(Term.broken()) : Optional.empty();
  }

  /** Returns the phrase with each value word as a group, if it has any. */
  private Optional<Phrase> withValueWordsGrouped(Phrase phrase) {
    List<Item> items = new ArrayList<>();
    boolean isChanged = false;
    for (Item item : phrase.items()) {
      Optional<Term> value = item instanceof Item.Word word ? valueWord(word) : Optional.empty();
      items.add(value.isEmpty() ? item : groups.around(new Phrase(List.of(item)), value.get()));
      isChanged |= value.isPresent();
    }
    return isChanged ? Optional.of(new Phrase(items)) : Optional.empty();
  }

  /** Returns the meaning of a word that is a function with an output, or a type, by itself. */
  private Optional<Term> valueWord(Item.Word word) {
    Optional<Routine> function = context.functions.withoutParameters(word.text());
    if (function.isPresent() && function.get().output() != VOID) {
      context.indexing.valueWord(function.get(), word);
      return Optional.of(new Term.Call(function.get(), List.of(), context.site(word.span())));
    }
    return context
        .indexing
        .type(context.typeNames.ofWord(word.text()), word)
        .map(Term.TypeValue::new);
  }

  private Term call(Shape shape, Phrase phrase) {
    List<Term> arguments = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    for (Phrase hole : shape.holes()) {
      arguments.add(Algebra.read(hole, this));
      places.add(hole.span());
    }
    return call(new Invocation(shape.key(), phrase.span(), arguments, places), phrase.items());
  }

  /** Chooses among the functions of a shape that is known to exist, and that these items spell. */
  Term call(Invocation invocation, List<Item> items) {
    Term call = choose(invocation);
    context.indexing.call(call, invocation, items, context.functions);
    return call;
  }

  private Term choose(Invocation invocation) {
    List<Term> arguments = invocation.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).isBroken()) {
        return Term.broken();
      } else if (arguments.get(i).type() == VOID) {
        return fail(new Mistake.Plain(Sentences.noValue(invocation.places().get(i))));
      }
    }
    Overloads overloads = context.functions.withShape(invocation.key()).orElseThrow();
    List<Term> best =
        overloads.bestCalls(arguments, context.site(invocation.span()), context.types);
    if (best.size() == 1) {
      return best.getFirst();
    }
    return overloads.isIncomplete()
        ? Term.broken()
        : fail(new Mistake.NoSingleCall(overloads, invocation, best));
  }

  Term operand(Item.Operand operand) {
    return switch (operand) {
      case Item.Numeral number -> new Term.Numeral(number.digits());
      case Item.Text text -> new Term.Text(text.value());
      case Item.Truth truth -> new Term.Truth(truth.value());
      case Item.Group group -> groups.meaningOf(group);
      case Item.Broken _ -> Term.broken();
      case Item.Reference variable -> {
        Optional<Variable> found = context.variables.use(variable.name());
        context.indexing.read(found, variable);
        yield found.isPresent()
            ? new Term.Read(found.get())
            : fail(new Mistake.UnknownVariable(variable));
      }
    };
  }

  Term fail(Mistake mistake) {
    mistakes.add(mistake);
    return Term.broken();
  }
}

package penta.lang.fortyone.check;

import java.util.ArrayList;
import java.util.List;
import penta.index.Entity;
import penta.index.Entity.Kind;
import penta.index.Glossary;
import penta.index.Synopsis;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Pattern;
import penta.lang.fortyone.syntax.Script.Header;
import penta.lang.fortyone.syntax.Script.Slot;
import penta.source.Span;

/** Words what an editor shows of variables, fields, functions and structures. */
public final class Descriptions {
  /** The built-in functions under all their spellings. */
  public static final List<Entity> BUILTINS =
      Builtin.all().stream().map(Descriptions::builtin).toList();

  private Descriptions() {}

  static Entity variable(Kind kind, Variable variable, Span extent) {
    String name = Sentences.asVariable(variable.name());
    boolean isKnown = variable.type() != ValueType.Simple.UNKNOWN;
    Synopsis synopsis = Synopsis.of(isKnown ? called(variable.type(), name) : name);
    return Entity.named(kind, name, synopsis).definedAt(variable.definition(), extent);
  }

  static Entity field(Structure structure, Slot slot) {
    Span name = slot.name().span();
    Synopsis synopsis = Synopsis.of(slot(structure, slot));
    return Entity.named(Kind.FIELD, name.text(), synopsis)
        .definedAt(name, slot.type().span().to(name));
  }

  private static String slot(Structure structure, Slot slot) {
    ValueType.Field field = structure.field(slot.name().text());
    return called(
        field == null ? ValueType.Simple.UNKNOWN : field.type(), slot.name().span().text());
  }

  static Entity structure(Structure structure, Header header) {
    List<String> fields = header.slots().stream().map(slot -> slot(structure, slot)).toList();
    String contents = fields.isEmpty() ? "" : " which contains " + Sentences.list(fields);
    return phrase(Kind.TYPE, header.pattern(), contents);
  }

  static Entity function(Routine routine) {
    List<String> slots = new ArrayList<>();
    for (Variable parameter : routine.parameters()) {
      slots.add(called(parameter.type(), Sentences.asVariable(parameter.name())));
    }
    String takes = slots.isEmpty() ? "" : " that takes " + Sentences.list(slots);
    String outputs =
        routine.output() == ValueType.Simple.VOID
            ? ""
            : (slots.isEmpty() ? " that" : " and") + " outputs " + Sentences.a(routine.output());
    Pattern pattern = routine.pattern();
    return phrase(pattern.hasOperator() ? Kind.OPERATOR : Kind.FUNCTION, pattern, takes + outputs);
  }

  private static Entity phrase(Kind kind, Pattern pattern, String rest) {
    List<String> gaps = pattern.variables().stream().map(Item::span).map(Span::text).toList();
    String name = pattern.toString();
    return Entity.phrase(kind, name, Synopsis.ofPhrase(name, gaps, rest));
  }

  private static String called(ValueType type, String name) {
    return Sentences.a(type) + " called " + name;
  }

  private static Entity builtin(Builtin builtin) {
    boolean hasWord = builtin.spelling().matches("(.* )?[a-zA-Z].*");
    return Glossary.phrase(hasWord ? Kind.FUNCTION : Kind.OPERATOR, builtin.spelling())
        .documented(summary(builtin.operation()) + " Takes " + builtin.takes().description() + ".");
  }

  private static String summary(Operation operation) {
    return switch (operation) {
      case ADD, ADD_CHARACTERS -> "Adds exactly.";
      case SUBTRACT, SUBTRACT_CHARACTERS -> "Subtracts exactly.";
      case MULTIPLY -> "Multiplies exactly.";
      case DIVIDE -> "Divides.";
      case QUOTIENT -> "Divides, and gives a whole number.";
      case REMAINDER -> "Gives what a division leaves over.";
      case NEGATE -> "Gives the number with the other sign.";
      case KEEP -> "Gives the number as it is.";
      case EQUAL -> "Tells whether two values are the same.";
      case UNEQUAL -> "Tells whether two values differ.";
      case LESS -> "Tells whether the first value comes before the second.";
      case AT_MOST -> "Tells whether the first value does not come after the second.";
      case GREATER -> "Tells whether the first value comes after the second.";
      case AT_LEAST -> "Tells whether the first value does not come before the second.";
      case AND -> "Tells whether both are true.";
      case OR -> "Tells whether at least one is true.";
      case NOT -> "Gives the opposite.";
      case ELEMENT -> "Gives an element of an array. The first is number 1.";
      case SET_ELEMENT -> "Changes an element of an array. The first is number 1.";
      case JOIN -> "Gives one string after the other.";
      case SPLIT -> "Gives an array of strings of one letter each.";
      case COMBINE -> "Joins the first letter of each element.";
      case PRINT -> "Prints a value on a line of its own.";
    };
  }
}

package penta.lang.fortyone.check;

import java.util.List;
import penta.lang.fortyone.check.ValueType.ArrayType;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.check.ValueType.Simple;
import penta.source.Span;

/**
 * A phrase whose meaning is known. Its parts are evaluated from left to right. A {@code site} is
 * where a run-time error will point.
 */
public sealed interface Term {
  ValueType type();

  /** Stands in for a phrase that has been reported. */
  static Term broken() {
    return new Default(Simple.UNKNOWN);
  }

  /** A number as it was written, which fixes its scale. */
  record Numeral(String digits) implements Term {
    @Override
    public ValueType type() {
      return Simple.NUMBER;
    }
  }

  record Text(String value) implements Term {
    @Override
    public ValueType type() {
      return Simple.STRING;
    }
  }

  /** A text literal of length 1 that stands where a character is wanted. */
  record Letter(char value) implements Term {
    @Override
    public ValueType type() {
      return Simple.CHARACTER;
    }
  }

  record Truth(boolean value) implements Term {
    @Override
    public ValueType type() {
      return Simple.BOOL;
    }
  }

  record TypeValue(ValueType value) implements Term {
    @Override
    public ValueType type() {
      return Simple.TYPE;
    }
  }

  /** What a variable holds when its definition gives no value. */
  record Default(ValueType type) implements Term {}

  record Read(Variable variable) implements Term {
    @Override
    public ValueType type() {
      return variable.type();
    }
  }

  record FieldOf(Term owner, Field field) implements Term {
    @Override
    public ValueType type() {
      return field.type();
    }
  }

  /** The length of an array or a string. */
  record LengthOf(Term owner) implements Term {
    @Override
    public ValueType type() {
      return Simple.NUMBER;
    }
  }

  record Call(Routine routine, List<Term> arguments, Span site) implements Term {
    @Override
    public ValueType type() {
      return routine.output();
    }
  }

  record Builtin(Operation operation, List<Term> arguments, ValueType type, Span site)
      implements Term {}

  /** Gives each of some fields the value at the same index, and the others their defaults. */
  record NewStructure(StructureType type, List<Field> fields, List<Term> values) implements Term {}

  record NewArray(ArrayType type, Term size, Span site) implements Term {}

  default boolean isBroken() {
    return type() == Simple.UNKNOWN;
  }

  /** Tells whether this is a string literal that may also be read as a character. */
  default boolean isOneLetter() {
    return this instanceof Text(String value) && value.length() == 1;
  }

  /** Tells whether this may stand where a value of some type is wanted. */
  default boolean fits(ValueType wanted) {
    return type() == wanted
        || (wanted == Simple.CHARACTER && isOneLetter())
        || wanted == Simple.UNKNOWN
        || isBroken();
  }

  /** Returns this as a value of a type that it {@linkplain #fits fits}. */
  default Term as(ValueType wanted) {
    return wanted == Simple.CHARACTER && this instanceof Text(String value) && isOneLetter()
        ? new Letter(value.charAt(0))
        : this;
  }
}

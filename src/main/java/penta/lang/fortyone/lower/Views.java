package penta.lang.fortyone.lower;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.lang.fortyone.check.ValueType;
import penta.lang.fortyone.check.ValueType.ArrayType;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.check.ValueType.Simple;
import penta.lang.fortyone.runtime.Decimals;
import penta.lang.fortyone.runtime.NumberArray;
import penta.runtime.Records;
import penta.view.View;
import penta.view.View.Layout;
import penta.view.View.Part;

/** Shows values to a debugger as {@code Tell me what} would, by their {@link Representation}. */
record Views(Representation representation) {
  private static final double DIGITS_PER_BIT = Math.log10(2);

  /** Shows the value whose parts come first in {@code parts}. */
  View of(ValueType type, @Nullable Object... parts) {
    String name = type.toString();
    Object value = requireNonNull(parts[0]);
    return switch (type) {
      case Simple.NUMBER -> number(Decimals.of((Long) value, (BigDecimal) parts[1]));
      case Simple.CHARACTER -> quoted(name, Character.toString((Integer) value));
      case Simple.STRING -> quoted(name, (String) value);
      case Simple.TYPE -> View.atom(name, representation.typeValues().get((Integer) value));
      case Simple _ -> View.atom(name, value);
      case ArrayType array -> array(array, value);
      default -> structure(type, value);
    };
  }

  /** Working out millions of digits would take minutes. */
  private static View number(BigDecimal number) {
    long digits = (long) (number.unscaledValue().bitLength() * DIGITS_PER_BIT);
    boolean isHuge = digits > View.LONGEST_TEXT;
    String text = isHuge ? "<about " + digits + " digits>" : number.toPlainString();
    return View.atom(Simple.NUMBER.toString(), text);
  }

  private static View quoted(String name, String text) {
    return View.atom(
        name, "'" + text.substring(0, Math.min(text.length(), View.LONGEST_TEXT)) + "'");
  }

  /** Elements count from 1. */
  private View array(ArrayType type, Object array) {
    int size =
        array instanceof NumberArray numbers ? NumberArray.size(numbers) : Array.getLength(array);
    return new View(
        type.toString(),
        Layout.ELEMENTS,
        "[",
        "]",
        size,
        i -> Part.element(i, i + 1, element(type.element(), array, i)));
  }

  private View element(ValueType type, Object array, int index) {
    return array instanceof NumberArray numbers
        ? of(type, NumberArray.whole(numbers, index), NumberArray.decimal(numbers, index))
        : of(type, new Object[] {Array.get(array, index)});
  }

  private View structure(ValueType type, Object record) {
    List<Field> fields =
        type.fields().stream().sorted(Comparator.comparing(Views::spelling)).toList();
    @Nullable Object[] values =
        Arrays.stream(Records.fieldsOf(record)).map(Records.Entry::value).toArray();
    return new View(
        type.toString(),
        Layout.FIELDS,
        "{" + type + (fields.isEmpty() ? "" : ": "),
        "}",
        fields.size(),
        i -> {
          Field field = fields.get(i);
          int first = representation.firstIndexOf(type, field);
          View value = of(field.type(), Arrays.copyOfRange(values, first, values.length));
          return Part.listed(i, field.name(), spelling(field) + " <= ", value);
        });
  }

  private static String spelling(Field field) {
    return '"' + field.name() + '"';
  }
}

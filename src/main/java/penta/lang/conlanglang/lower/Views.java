package penta.lang.conlanglang.lower;

import java.lang.reflect.Array;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.lang.conlanglang.check.ValueType;
import penta.lang.conlanglang.check.ValueType.Basic;
import penta.lang.conlanglang.check.ValueType.DictionaryOf;
import penta.lang.conlanglang.check.ValueType.Structure;
import penta.lang.conlanglang.runtime.Casts;
import penta.lang.conlanglang.runtime.Dictionary;
import penta.lang.conlanglang.runtime.Regex;
import penta.lang.conlanglang.runtime.Sequence;
import penta.lang.conlanglang.runtime.Text;
import penta.runtime.Closure;
import penta.runtime.Records;
import penta.view.View;
import penta.view.View.Layout;
import penta.view.View.Part;

/** Shows values to a debugger as literals, by their {@link Representation}. */
final class Views {
  /** A key is also the name of its entry, so it is kept short. */
  private static final int LONGEST_KEY = 80;

  private Views() {}

  static View of(ValueType type, @Nullable Object value) {
    String name = type.toString();
    if (value == null) {
      return View.atom(name, "<unset>");
    }
    return switch (type.base()) {
      // A column holds a bool as an int.
      case Basic.BOOL -> View.atom(name, value instanceof Integer stored ? stored != 0 : value);
      case Basic.FLOAT -> View.atom(name, Casts.format((Double) value));
      case Basic.STRING -> quoted(name, Text.QUOTE, (Text) value);
      case Basic.REGEX -> quoted(name, '"', Regex.text((Regex) value));
      case ValueType.ListOf(ValueType element) -> list(name, element, (Sequence) value);
      case DictionaryOf dictionary -> dictionary(name, dictionary, (Dictionary) value);
      case Structure structure -> record(name, structure, value);
      case ValueType.FunctionOf _ -> View.atom(name, "<fun " + ((Closure) value).name() + ">");
      case Basic _, ValueType.Tag _ -> View.atom(name, value);
    };
  }

  private static View quoted(String name, char quote, Text text) {
    byte[] prefix = Text.prefix(text, View.LONGEST_TEXT);
    return View.quoted(name, quote, prefix, prefix.length);
  }

  private static View list(String name, ValueType element, Sequence list) {
    Object column = Sequence.column(list);
    return View.elements(
        name,
        "[",
        "]",
        Sequence.size(list),
        i -> of(element, Array.get(column, Sequence.slotAt(list, i))));
  }

  /** The entries come oldest first. */
  private static View dictionary(String name, DictionaryOf type, Dictionary table) {
    Object keys = Dictionary.copyKeys(table);
    Object values = Dictionary.copyValues(table);
    return new View(
        name,
        Layout.ELEMENTS,
        "{",
        "}",
        Dictionary.size(table),
        i -> {
          String key = of(type.key(), Array.get(keys, i)).text(LONGEST_KEY);
          return Part.listed(i, key, key + ": ", of(type.value(), Array.get(values, i)));
        });
  }

  private static View record(String name, Structure type, Object record) {
    List<Structure.Child> children = List.copyOf(type.children().values());
    Records.Entry[] fields = Records.fieldsOf(record);
    return new View(
        name,
        Layout.FIELDS,
        "{",
        "; }",
        children.size(),
        i -> {
          Structure.Child child = children.get(i);
          String lead = (i == 0 ? " " : "; ") + child.name() + " = ";
          return new Part(child.name(), lead, of(child.type(), fields[i].value()));
        });
  }
}

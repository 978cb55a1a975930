package penta.lang.funk.runtime;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;
import penta.runtime.Records;
import penta.view.View;
import penta.view.View.Layout;
import penta.view.View.Part;

/** Shows values to a debugger: as {@code print} does, but with quotes around text. */
public final class Views {
  private static final String ARRAY_OF = "[]";

  private static final String ANONYMOUS = "func";

  private Views() {}

  /** Shows a value whose type is spelled {@code type}, or is not known if that is empty. */
  public static View of(String type, @Nullable Object value) {
    return switch (value) {
      case null -> View.atom(type, "<unset>");
      case Long _, Boolean _ -> View.atom(type, value);
      case Double number -> View.atom(type, DoubleForm.of(number));
      case Byte character -> View.quoted(type, '\'', new byte[] {character}, 1);
      case byte[] string -> string(type, string);
      case Instance function -> function(type, function);
      default -> array(type, value);
    };
  }

  private static View array(String type, Object array) {
    String element = type.startsWith(ARRAY_OF) ? type.substring(ARRAY_OF.length()) : "";
    return View.elements(
        type, "[", "]", ArrayValues.length(array), i -> of(element, Array.get(array, i)));
  }

  /** A string is an array too, and opens into its characters. */
  private static View string(String type, byte[] string) {
    View characters = array(type, string);
    String text = View.quoted(type, '"', string, characters.size()).opening();
    return new View(type, Layout.ELEMENTS, text, null, characters.size(), characters.part());
  }

  private static View function(String type, Instance function) {
    Records.Entry[] captures = Records.fieldsOf(function);
    String text = function.name().equals(ANONYMOUS) ? "<func>" : "<func " + function.name() + ">";
    return View.opaque(
        type,
        text,
        captures.length,
        i -> new Part(captures[i].name(), "", of("", captures[i].value())));
  }
}

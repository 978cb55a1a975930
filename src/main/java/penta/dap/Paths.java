package penta.dap;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import penta.debug.Binding;
import penta.view.View;
import penta.view.View.Layout;
import penta.view.View.Part;

/**
 * The expressions that can be evaluated: a variable's name, and then any number of {@code .field}
 * and {@code [element]}, as the list of variables spells them. They only read, and run no code.
 */
final class Paths {
  /** A language may mark names in several ways, and a hover may leave the marks out. */
  private static final List<UnaryOperator<String>> SPELLINGS =
      List.of(name -> name, Paths::bare, name -> "_" + bare(name), name -> '"' + bare(name) + '"');

  private Paths() {}

  static View follow(String path, Map<String, Binding> visible) {
    for (UnaryOperator<String> spelling : SPELLINGS) {
      for (Binding variable : visible.values()) {
        String name = spelling.apply(variable.name());
        if (hasStep(path, 0, name)) {
          return descend(variable.view(), path, name.length());
        }
      }
    }
    throw new Refusal("`" + path + "` is not a variable that is in scope here, or a part of one");
  }

  /** Returns what to add to the path of a value to get that of its part. */
  static String selector(View owner, Part part) {
    if (owner.layout() == Layout.FIELDS) {
      return "." + part.name();
    }
    return part.name().startsWith("[") ? part.name() : "[" + part.name() + "]";
  }

  private static String bare(String name) {
    return name.replaceAll("^[_\"]|\"$", "");
  }

  private static View descend(View view, String path, int offset) {
    if (offset == path.length()) {
      return view;
    }
    for (int i = 0; i < view.size(); i++) {
      Part part = view.part().apply(i);
      String selector = selector(view, part);
      if (hasStep(path, offset, selector)) {
        return descend(part.view(), path, offset + selector.length());
      }
    }
    throw new Refusal(
        "`" + path.substring(0, offset) + "` has no `" + path.substring(offset) + "`");
  }

  private static boolean hasStep(String path, int offset, String step) {
    int end = offset + step.length();
    return path.startsWith(step, offset)
        && (end == path.length() || path.charAt(end) == '.' || path.charAt(end) == '[');
  }
}

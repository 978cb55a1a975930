package penta.lang.lama.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A tree of words, which a browser shows as nested lists. */
record Outline(String text, List<Outline> children) {
  static Outline quoted(String text) {
    return new Outline('"' + text + '"', List.of());
  }

  static <T> Outline list(List<T> items, Function<T, Outline> outline) {
    List<Outline> children = new ArrayList<>();
    for (T item : items) {
      children.add(outline.apply(item));
    }
    return new Outline(items.isEmpty() ? "[]" : "list", children);
  }

  /** Returns a page that is all ASCII, and all on one line. */
  String page(String title) {
    StringBuilder html = new StringBuilder("<html><title> ");
    appendEscaped(title, html);
    html.append(" </title><body>");
    appendItem(html);
    return html.append("</body></html>").toString();
  }

  private void appendItem(StringBuilder html) {
    html.append("<li>");
    appendEscaped(text, html);
    if (!children.isEmpty()) {
      html.append("<ul>");
      for (Outline child : children) {
        child.appendItem(html);
      }
      html.append("</ul>");
    }
    html.append("</li>");
  }

  private static void appendEscaped(String text, StringBuilder html) {
    text.codePoints().forEach(character -> html.append(escaped(character)));
  }

  private static String escaped(int character) {
    return switch (character) {
      case '"' -> "&quot;";
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      default ->
          character < ' ' || character > '~'
              ? "&#" + character + ";"
              : Character.toString(character);
    };
  }
}

package penta.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.source.Source;
import penta.source.Span;

/** Finds the documentation of a definition: the lines of comment right above its own line. */
final class DocComments {
  private final Map<Source, Lexemes> lexemes;
  private final List<String> marks;

  /** For each line, where the first definition on it starts. A comment is about that one alone. */
  private final Map<Span, Integer> firstOnLine = new HashMap<>();

  DocComments(Collection<Entity> entities, Map<Source, Lexemes> lexemes, List<String> marks) {
    this.lexemes = lexemes;
    this.marks = marks;
    for (Entity entity : entities) {
      entity
          .definition()
          .map(Entity.Definition::name)
          .ifPresent(name -> firstOnLine.merge(lineOf(name), name.start(), Math::min));
    }
  }

  Entity document(Entity entity) {
    Span name = entity.definition().map(Entity.Definition::name).orElse(null);
    if (name == null
        || entity.kind() == Entity.Kind.PARAMETER
        || firstOnLine.getOrDefault(lineOf(name), -1) != name.start()) {
      return entity;
    }
    String text = above(name);
    return text.isEmpty() ? entity : entity.documented(text);
  }

  private String above(Span name) {
    Source source = name.source();
    Lexemes tokens = lexemes.get(source);
    List<Lexeme> before = tokens == null ? List.of() : tokens.before(lineOf(name).start());
    if (before.isEmpty() || before.getLast().kind() != Lexeme.Kind.COMMENT) {
      return "";
    }
    int afterCode = before.size() < 2 ? 0 : before.get(before.size() - 2).end();
    List<String> lines = new ArrayList<>();
    for (int number = source.lineOf(name.start()) - 1; number > 0; number--) {
      Span line = source.line(number);
      if (line.start() < afterCode || line.text().isBlank()) {
        break;
      }
      lines.add(withoutMarks(line.text().strip()));
    }
    return String.join("\n", lines.reversed()).strip();
  }

  /** The marks are one for a line, if the language has one, and then an opener and a closer. */
  private String withoutMarks(String line) {
    String closer = marks.size() > 1 ? marks.getLast() : "";
    String text = line.endsWith(closer) ? line.substring(0, line.length() - closer.length()) : line;
    for (String mark : marks) {
      if (text.startsWith(mark)) {
        return text.substring(mark.length()).strip();
      }
    }
    return text.strip();
  }

  private static Span lineOf(Span span) {
    return span.source().line(span.source().lineOf(span.start()));
  }
}

package penta.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a language has before any program: keywords and built-ins with their documentation, and how
 * it marks comments and names. It is read from a file with one entry a paragraph:
 *
 * <pre>
 * comment // /* *&#47;
 *
 * function len(array []T) int
 * Gives the number of elements.
 * </pre>
 *
 * <p>The first word is a {@link Entity.Kind}, or {@code phrase} for a keyword that is a whole
 * sentence. The name is the start of the synopsis, unless a {@code |} parts the two.
 *
 * @param commentMarks what opens or closes a comment
 * @param sigils how a word, shown as {@code *}, becomes a name; the last takes any text
 * @param triggers the characters after which a name is sure to follow
 */
public record Glossary(
    List<Entity> entities, List<String> commentMarks, List<String> sigils, List<String> triggers) {
  private static final String FILE = "glossary.txt";
  private static final String AFTER_NAME = " | ";
  private static final Pattern GAP = Pattern.compile("_[a-z]+");
  private static final Map<Class<?>, Glossary> LOADED = new ConcurrentHashMap<>();

  /** Returns the glossary in the resources of a class's package. It is empty if there is none. */
  public static Glossary beside(Class<?> language) {
    return LOADED.computeIfAbsent(language, Glossary::load);
  }

  /** Returns this glossary with further entries, which the language's own tables have. */
  public Glossary with(List<Entity> more) {
    return new Glossary(
        Stream.concat(entities.stream(), more.stream()).toList(), commentMarks, sigils, triggers);
  }

  private static Glossary load(Class<?> language) {
    try (InputStream file = language.getResourceAsStream(FILE)) {
      return parse(file == null ? "" : new String(file.readAllBytes(), UTF_8));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** Reads the text of such a file. */
  public static Glossary parse(String text) {
    Glossary glossary =
        new Glossary(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (String paragraph : text.strip().split("\n\n", -1)) {
      if (!paragraph.isEmpty()) {
        String[] headAndBody = (paragraph + "\n").split("\n", 2);
        String[] kindAndRest = headAndBody[0].split(" ", 2);
        glossary.add(kindAndRest[0], kindAndRest[1], headAndBody[1].strip());
      }
    }
    return glossary;
  }

  private void add(String kind, String head, String documentation) {
    switch (kind) {
      case "comment" -> commentMarks.addAll(List.of(head.split(" ", -1)));
      case "sigil" -> sigils.addAll(List.of(head.split(" ", -1)));
      case "trigger" -> triggers.addAll(List.of(head.split(" ", -1)));
      case "phrase" -> entities.add(phrase(Entity.Kind.KEYWORD, head).documented(documentation));
      default -> {
        Entity entity = named(Entity.Kind.valueOf(kind.toUpperCase(Locale.ROOT)), head);
        entities.add(entity.documented(documentation));
      }
    }
  }

  /** Returns the entity of a phrase whose parameters are spelt like {@code _this}. */
  public static Entity phrase(Entity.Kind kind, String phrase) {
    List<String> gaps = GAP.matcher(phrase).results().map(MatchResult::group).toList();
    return Entity.phrase(kind, phrase, Synopsis.ofPhrase(phrase, gaps, ""));
  }

  private static Entity named(Entity.Kind kind, String head) {
    int bar = head.indexOf(AFTER_NAME, 1);
    String text = bar < 0 ? head : head.substring(bar + AFTER_NAME.length());
    String name = bar < 0 ? head.split("[ (<:]", 2)[0] : head.substring(0, bar);
    int open = text.indexOf('(') + 1;
    if (kind != Entity.Kind.FUNCTION || open == 0) {
      return Entity.named(kind, name, Synopsis.of(text));
    }
    int close = text.lastIndexOf(')');
    List<String> parameters = List.of(text.substring(open, close).split(", ", -1));
    Synopsis synopsis = Synopsis.of(text.substring(0, open), parameters, text.substring(close));
    return Entity.named(kind, name, synopsis);
  }
}

package penta.index;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.index.Occurrence.Role;
import penta.source.Source;
import penta.source.Span;

/**
 * Listens to one check, and makes the index of its main source. Of the sources that this imports,
 * it keeps only the definitions and their comments.
 */
public final class Recorder implements Indexer {
  /** The stretch of text that a scope is known to cover so far. */
  private static final class Extent {
    private int start = Integer.MAX_VALUE;
    private int end;

    private void cover(int from, int to) {
      start = Math.min(start, from);
      end = Math.max(end, to);
    }
  }

  private record Mention(Object key, Role role, List<Span> words, List<Span> arguments) {}

  private record Shown(Object key, Extent scope, int from) {}

  private record Offered(Span name, List<?> keys) {}

  private final Source source;
  private final Glossary glossary;
  private final Extent wholeSource = new Extent();
  private final Deque<Extent> scopes = new ArrayDeque<>(List.of(wholeSource));
  private final Map<Source, Lexemes> lexemes = new HashMap<>();
  private final Map<Object, Entity> entities = new HashMap<>();
  private final List<Mention> mentions = new ArrayList<>();
  private final List<Shown> shown = new ArrayList<>();
  private final List<Offered> offered = new ArrayList<>();
  private final List<Span> folds = new ArrayList<>();
  private final Map<Object, String> pins = new HashMap<>();

  public Recorder(Source source, Glossary glossary) {
    this.source = source;
    this.glossary = glossary;
    wholeSource.cover(0, source.text().length());
    for (Entity given : glossary.entities()) {
      describe(given.name(), given);
      include(given.name());
    }
  }

  @Override
  public boolean isListening() {
    return true;
  }

  @Override
  public boolean isAbout(Source other) {
    return other.equals(source);
  }

  @Override
  public void token(Span span, Lexeme.Kind kind) {
    lexemesOf(span.source()).add(span, kind);
  }

  @Override
  public void enter() {
    scopes.push(new Extent());
  }

  @Override
  public void cover(Span span) {
    if (isOwn(span)) {
      scopes.element().cover(span.start(), span.end());
    }
  }

  @Override
  public void exit() {
    Extent inner = scopes.pop();
    scopes.element().cover(inner.start, inner.end);
  }

  @Override
  public void fold(Span span) {
    if (isOwn(span)) {
      folds.add(span);
    }
  }

  @Override
  public void describe(Object key, Entity entity) {
    entities.put(key, entity);
  }

  @Override
  public void define(Object key, Entity entity, Visibility visibility) {
    boolean isNew = entities.put(key, entity) == null;
    Span name = entity.definition().map(Entity.Definition::name).orElse(null);
    if (!isNew || name == null || !isOwn(name)) {
      return;
    }
    cover(name);
    mention(key, Role.DEFINITION, List.of(name), List.of());
    if (visibility != Visibility.NOWHERE) {
      int from = visibility == Visibility.THROUGHOUT ? 0 : name.start();
      shown.add(new Shown(key, scopes.element(), from));
    }
  }

  @Override
  public boolean knows(Object key) {
    return entities.containsKey(key);
  }

  @Override
  public void include(Object key) {
    shown.add(new Shown(key, wholeSource, 0));
  }

  @Override
  public void offer(Span name, List<?> keys) {
    if (isOwn(name)) {
      offered.add(new Offered(name, keys));
    }
  }

  @Override
  public void read(Object key, Span name) {
    mention(key, Role.READ, List.of(name), List.of());
  }

  @Override
  public void write(Object key, Span name) {
    mention(key, Role.WRITE, List.of(name), List.of());
  }

  @Override
  public void mention(Object key, Role role, List<Span> words, List<Span> arguments) {
    if (!words.isEmpty() && isOwn(words.getFirst())) {
      mentions.add(new Mention(key, role, words, arguments));
    }
  }

  @Override
  public void pin(Object key, String reason) {
    pins.putIfAbsent(key, reason);
  }

  /** Returns the index. Where there were errors, the checker may have passed over some names. */
  public Index finish(boolean hadErrors) {
    lexemesOf(source).finish();
    DocComments comments = new DocComments(entities.values(), lexemes, glossary.commentMarks());
    entities.replaceAll((_, entity) -> comments.document(entity));
    Map<Entity, String> pinned = new HashMap<>();
    pins.forEach((key, reason) -> find(key).ifPresent(entity -> pinned.put(entity, reason)));
    Index index = new Index(source, lexemesOf(source), bindings(), offers(), folds, pinned);
    index.addAll(occurrences());
    for (Lexeme lexeme : lexemesOf(source).all()) {
      if (index.occurrenceOf(lexeme).isEmpty()) {
        bySpelling(lexeme, index, hadErrors).ifPresent(index::add);
      }
    }
    return index;
  }

  /** Explains a token that the checker said nothing of: by the glossary, or else by a guess. */
  private static Optional<Occurrence> bySpelling(Lexeme lexeme, Index index, boolean mayGuess) {
    if (!lexeme.isWordLike() && lexeme.kind() != Lexeme.Kind.OPERATOR) {
      return Optional.empty();
    }
    List<Span> words = List.of(lexeme.span());
    return index
        .lookUp(lexeme.text(), lexeme.start())
        .filter(entity -> entity.definition().isEmpty() || (mayGuess && lexeme.isWordLike()))
        .map(
            entity ->
                new Occurrence(
                    entity,
                    entity.definition().isEmpty() ? Role.READ : Role.GUESS,
                    words,
                    List.of()));
  }

  private List<Index.Binding> bindings() {
    List<Index.Binding> bindings = new ArrayList<>();
    for (Shown each : shown) {
      Span scope = lexemesOf(source).widen(each.scope.start, each.scope.end);
      Span reach = source.span(Math.max(each.from, scope.start()), scope.end());
      boolean isLocal = each.scope != wholeSource;
      find(each.key).ifPresent(entity -> bindings.add(new Index.Binding(entity, reach, isLocal)));
    }
    return bindings;
  }

  private List<Index.Offer> offers() {
    List<Index.Offer> offers = new ArrayList<>();
    for (Offered each : offered) {
      List<Entity> fitting = each.keys.stream().flatMap(key -> find(key).stream()).toList();
      offers.add(new Index.Offer(each.name, fitting));
    }
    return offers;
  }

  private List<Occurrence> occurrences() {
    List<Occurrence> occurrences = new ArrayList<>(mentions.size());
    for (Mention each : mentions) {
      find(each.key)
          .map(entity -> new Occurrence(entity, each.role, each.words, each.arguments))
          .ifPresent(occurrences::add);
    }
    return occurrences;
  }

  private Optional<Entity> find(Object key) {
    return Optional.ofNullable(entities.get(key));
  }

  private Lexemes lexemesOf(Source owner) {
    return lexemes.computeIfAbsent(owner, Lexemes::new);
  }

  private boolean isOwn(Span span) {
    return isAbout(span.source());
  }
}

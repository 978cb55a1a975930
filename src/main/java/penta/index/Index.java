package penta.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penta.source.Source;
import penta.source.Span;

/** All that a front end has found out about one source, whatever errors that has. */
public final class Index {
  /** An entity and the text in which its name means it, unless a later binding hides it. */
  record Binding(Entity entity, Span reach, boolean isLocal) {
    boolean reaches(int offset) {
      return reach.start() <= offset && offset <= reach.end();
    }
  }

  /** The only entities that fit the name at a place. */
  record Offer(Span name, List<Entity> entities) {}

  private final Source source;
  private final Lexemes lexemes;
  private final List<Binding> bindings;
  private final List<Offer> offers;
  private final List<Span> folds;
  private final Map<Entity, String> pins;
  private final Map<String, List<Binding>> bindingsByName = new HashMap<>();
  private final Set<Entity> locals = new HashSet<>();
  private final List<Occurrence> occurrences = new ArrayList<>();
  private final Map<Integer, Occurrence> byStartOfWord = new HashMap<>();

  Index(
      Source source,
      Lexemes lexemes,
      List<Binding> bindings,
      List<Offer> offers,
      List<Span> folds,
      Map<Entity, String> pins) {
    this.source = source;
    this.lexemes = lexemes;
    this.bindings = bindings;
    this.offers = offers;
    this.folds = folds;
    this.pins = pins;
    for (Binding binding : bindings) {
      bindingsByName.computeIfAbsent(binding.entity.name(), _ -> new ArrayList<>()).add(binding);
      if (binding.isLocal) {
        locals.add(binding.entity);
      }
    }
  }

  /** Adds mentions in the order of their finding. One gives way if a later one claims its word. */
  void addAll(List<Occurrence> found) {
    for (Occurrence occurrence : found.reversed()) {
      if (occurrence.words().stream().noneMatch(word -> byStartOfWord.containsKey(word.start()))) {
        add(occurrence);
      }
    }
    Collections.reverse(occurrences);
  }

  void add(Occurrence occurrence) {
    occurrences.add(occurrence);
    occurrence.words().forEach(word -> byStartOfWord.put(word.start(), occurrence));
  }

  public Source source() {
    return source;
  }

  public Lexemes lexemes() {
    return lexemes;
  }

  /** Returns every mention, in an order that depends on the program's structure alone. */
  public List<Occurrence> occurrences() {
    return Collections.unmodifiableList(occurrences);
  }

  public Optional<Occurrence> occurrenceOf(Lexeme lexeme) {
    return Optional.ofNullable(byStartOfWord.get(lexeme.start()));
  }

  /** Returns the mention under a cursor. Between a name and a sign, the name wins. */
  public Optional<Occurrence> occurrenceAt(int offset) {
    return lexemes.touching(offset).stream()
        .sorted(Comparator.comparing(lexeme -> !lexeme.isWordLike()))
        .flatMap(lexeme -> occurrenceOf(lexeme).stream())
        .findFirst();
  }

  /** Returns what can be named at an offset, from the innermost names to the keywords. */
  public List<Entity> visibleAt(int offset) {
    for (Offer offer : offers) {
      if (offer.name.start() <= offset && offset <= offer.name.end()) {
        return offer.entities;
      }
    }
    Set<String> seen = new HashSet<>();
    List<Entity> visible = new ArrayList<>();
    for (Binding binding : bindings.reversed()) {
      Entity entity = binding.entity;
      // Phrases of one spelling are overloads, which hide nothing.
      if (binding.reaches(offset)
          && seen.add(entity.isPhrase() ? entity.synopsis().text() : entity.name())) {
        visible.add(entity);
      }
    }
    return visible;
  }

  /** Returns what a name would mean at an offset. */
  Optional<Entity> lookUp(String name, int offset) {
    return bindingsByName.getOrDefault(name, List.of()).reversed().stream()
        .filter(binding -> binding.reaches(offset))
        .map(Binding::entity)
        .findFirst();
  }

  /** Tells whether an entity is defined in an inner scope of this source. */
  public boolean isLocal(Entity entity) {
    return locals.contains(entity);
  }

  /** Returns the constructs that are worth folding, beside definitions and brackets. */
  public List<Span> folds() {
    return folds;
  }

  /** Returns why the program would do something else if an entity had another name. */
  public Optional<String> pinOf(Entity entity) {
    return Optional.ofNullable(pins.get(entity));
  }
}

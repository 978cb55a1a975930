package penta.index;

import java.util.Optional;
import penta.source.Source;
import penta.source.Span;

/** What a name stands for. An entity is equal only to itself. */
public final class Entity {
  /** The kinds of entity. */
  public enum Kind {
    VARIABLE,
    PARAMETER,
    FUNCTION,
    OPERATOR,
    TYPE,
    TYPE_PARAMETER,
    TAG,
    FIELD,
    UNIT,
    KEYWORD
  }

  /**
   * Where an entity is defined.
   *
   * @param extent the whole definition, which includes the name
   * @param isPublic whether other files can use it
   */
  public record Definition(Span name, Span extent, boolean isPublic) {}

  private final Kind kind;
  private final String name;
  private final Synopsis synopsis;
  private final Optional<Definition> definition;
  private final String documentation;
  private final boolean isPhrase;

  private Entity(
      Kind kind,
      String name,
      Synopsis synopsis,
      Optional<Definition> definition,
      String documentation,
      boolean isPhrase) {
    this.kind = kind;
    this.name = name;
    this.synopsis = synopsis;
    this.definition = definition;
    this.documentation = documentation;
    this.isPhrase = isPhrase;
  }

  /** Makes an entity that is defined nowhere yet, as a built-in stays. */
  public static Entity named(Kind kind, String name, Synopsis synopsis) {
    return new Entity(kind, name, synopsis, Optional.empty(), "", false);
  }

  /** Makes an entity whose name is words with parameters among them, and starts its synopsis. */
  public static Entity phrase(Kind kind, String name, Synopsis synopsis) {
    return new Entity(kind, name, synopsis, Optional.empty(), "", true);
  }

  public Entity definedAt(Span name, Span extent) {
    return definedAt(new Definition(name, extent, false));
  }

  public Entity definedAt(Definition place) {
    return new Entity(kind, name, synopsis, Optional.of(place), documentation, isPhrase);
  }

  public Entity documented(String text) {
    return new Entity(kind, name, synopsis, definition, text, isPhrase);
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the name as a use spells it. */
  public String name() {
    return name;
  }

  public Synopsis synopsis() {
    return synopsis;
  }

  public Optional<Definition> definition() {
    return definition;
  }

  /** Returns Markdown, which may be empty. */
  public String documentation() {
    return documentation;
  }

  public boolean isPhrase() {
    return isPhrase;
  }

  /** Tells whether this comes with the language: it has no definition, or one in the library. */
  public boolean isGiven(Source main) {
    return definition
        .map(place -> place.name().source())
        .filter(source -> source.equals(main) || source.path().isPresent())
        .isEmpty();
  }

  @Override
  public String toString() {
    return name;
  }
}

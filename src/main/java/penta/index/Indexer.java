package penta.index;

import java.util.List;
import penta.source.Source;
import penta.source.Span;

/**
 * Hears what a front end finds out about a program. As it stands it ignores everything, and a front
 * end asks {@link #isListening} before it does any work that only an indexer needs.
 *
 * <p>A <em>key</em> is any value by which the front end knows an entity, such as the span of its
 * definition. A use may come before the definition, and what is said last of a key or a token
 * holds. The key of an entry of the {@link Glossary} is its name.
 */
public interface Indexer {
  Indexer NONE = new Indexer() {};

  /** Where in the innermost open scope a name can be used. */
  enum Visibility {
    THROUGHOUT,
    FROM_DEFINITION,
    /** Only where it is {@linkplain #offer offered}, like a field. */
    NOWHERE
  }

  default boolean isListening() {
    return false;
  }

  /** Tells whether a source is the main one, and not one that this imports. */
  default boolean isAbout(Source source) {
    return false;
  }

  /** Notes the next token of a source. Whatever is not blank between two is a comment. */
  default void token(Span span, Lexeme.Kind kind) {}

  /** Opens a scope, which reaches over all that it covers and the white space around that. */
  default void enter() {}

  /** Notes that some text is inside the open scopes. */
  default void cover(Span span) {}

  default void exit() {}

  /** Notes a construct that is worth folding, although no brackets surround it. */
  default void fold(Span span) {}

  /** Says what a key stands for, and no more. */
  default void describe(Object key, Entity entity) {}

  /** Describes an entity, mentions it at its definition, and brings it into the open scope. */
  default void define(Object key, Entity entity, Visibility visibility) {}

  default boolean knows(Object key) {
    return false;
  }

  /** Makes an entity visible throughout the main source, unless that hides it. */
  default void include(Object key) {}

  /** Notes that only these entities fit the name at a place. */
  default void offer(Span name, List<?> keys) {}

  default void read(Object key, Span name) {}

  default void write(Object key, Span name) {}

  /** Notes a mention that has several words, or arguments that commas do not tell apart. */
  default void mention(Object key, Occurrence.Role role, List<Span> words, List<Span> arguments) {}

  /** Notes that what a program does depends on an entity's name, for a reason that users read. */
  default void pin(Object key, String reason) {}
}

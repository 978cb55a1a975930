package penta.editor;

import java.util.List;
import java.util.Optional;
import penta.index.Entity;
import penta.index.Index;
import penta.index.Lexeme;
import penta.index.Occurrence;
import penta.lang.Language;
import penta.source.Span;

/** Proposes what can be typed at a place. The editor filters by what has been typed of it. */
public final class Completion {
  /** A name in every language. It stands in for the one that is about to be typed. */
  private static final String PLACEHOLDER = "x";

  /** An entity, and the start of its name that is already there. */
  public record Proposal(Entity entity, Span typed) {}

  private Completion() {}

  /** Returns the proposals for a cursor, the nearest definitions first. */
  public static List<Proposal> at(Workspace workspace, Document document, int offset) {
    Index index = workspace.index(document);
    Optional<Lexeme> behind =
        index.lexemes().touching(offset).stream().filter(each -> each.start() < offset).findFirst();
    if (behind.filter(each -> isQuoted(each, offset)).isPresent()) {
      return List.of();
    }
    Optional<Lexeme> word = behind.filter(each -> each.isWordLike() || isSigil(each, document));
    Span typed = document.source().span(word.map(Lexeme::start).orElse(offset), offset);
    boolean hasName = index.lexemes().touching(offset).stream().anyMatch(Lexeme::isWordLike);
    Index mended = mend(workspace, document, offset, hasName ? "" : PLACEHOLDER);
    Entity nascent = nascentAt(mended, offset).orElse(null);
    return mended.visibleAt(offset).stream()
        .filter(entity -> entity.kind() != Entity.Kind.OPERATOR && !entity.equals(nascent))
        .map(
            entity ->
                new Proposal(entity, entity.isPhrase() ? typedOf(entity, index, typed) : typed))
        .toList();
  }

  /**
   * Tells whether the sign before a cursor calls for a name. A full stop may only end a sentence.
   */
  public static boolean isTriggered(Index index, Language language, int offset) {
    List<Lexeme> before = index.lexemes().before(offset);
    return !before.isEmpty()
        && language
            .glossary()
            .triggers()
            .contains(index.source().span(before.getLast().start(), offset).text());
  }

  private static boolean isQuoted(Lexeme lexeme, int offset) {
    return lexeme.kind() == Lexeme.Kind.COMMENT || (lexeme.isLiteral() && offset < lexeme.end());
  }

  private static boolean isSigil(Lexeme lexeme, Document document) {
    return document.language().glossary().sigils().contains(lexeme.text() + "*");
  }

  /**
   * Indexes the text with a name at the cursor and all braces closed. A parser may give up what
   * lacks either, and then no checker would say what is visible in it.
   */
  private static Index mend(Workspace workspace, Document document, int offset, String name) {
    Index index = workspace.index(document);
    int open = 0;
    for (Lexeme lexeme : index.lexemes().all()) {
      open += lexeme.isPunctuation("{") ? 1 : 0;
      open -= lexeme.isPunctuation("}") && open > 0 ? 1 : 0;
    }
    if (name.isEmpty() && open == 0) {
      return index;
    }
    String text = document.source().text();
    return workspace.index(
        document.withText(
            text.substring(0, offset) + name + text.substring(offset) + "\n}".repeat(open)));
  }

  /** Returns the entity that only exists because of the word that is being typed. */
  private static Optional<Entity> nascentAt(Index index, int offset) {
    return index
        .occurrenceAt(offset)
        .filter(
            here ->
                here.role() == Occurrence.Role.DEFINITION
                    || (here.entity().kind() == Entity.Kind.TAG
                        && References.in(index, here.entity()).size() == 1))
        .map(Occurrence::entity);
  }

  /** Widens the word at the cursor over the words before it that start a phrase. */
  private static Span typedOf(Entity phrase, Index index, Span word) {
    String opening = Wording.of(phrase).fromFirstWord().runs().getFirst();
    Span typed = word;
    for (Lexeme earlier : index.lexemes().before(word.start()).reversed()) {
      Span wider = earlier.span().to(word);
      if (wider.end() - wider.start() > opening.length()) {
        break;
      }
      typed = opening.startsWith(wider.text()) ? wider : typed;
    }
    return typed;
  }
}

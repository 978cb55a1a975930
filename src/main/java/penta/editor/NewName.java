package penta.editor;

import java.util.ArrayList;
import java.util.List;
import penta.index.Entity;
import penta.index.Index;
import penta.index.Lexeme;
import penta.index.Occurrence;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Analysis;
import penta.source.Source;
import penta.source.Span;

/** What an entity is to be called, and the edits that make a mention spell that. */
sealed interface NewName {
  String text();

  List<Edit> editsOf(Occurrence mention, Index index);

  static NewName of(Entity entity, String wanted, Language language) {
    if (wanted.isEmpty()) {
      throw Refusal.toRename(entity, "the new name is empty");
    }
    return entity.isPhrase()
        ? Phrase.of(entity, wanted, language)
        : new Word(withSigil(entity, wanted, language.glossary().sigils()));
  }

  /** A name that has a sigil keeps one, also if the user has left it out. */
  private static String withSigil(Entity entity, String wanted, List<String> sigils) {
    boolean hasSigil =
        sigils.stream().anyMatch(sigil -> sigil.charAt(0) == entity.name().charAt(0));
    if (!hasSigil || !Character.isLetterOrDigit(wanted.codePointAt(0))) {
      return wanted;
    }
    boolean isOneWord = wanted.codePoints().allMatch(Character::isLetterOrDigit);
    return (isOneWord ? sigils.getFirst() : sigils.getLast()).replace("*", wanted);
  }

  /** A name of one token. */
  record Word(String text) implements NewName {
    @Override
    public List<Edit> editsOf(Occurrence mention, Index index) {
      return List.of(new Edit(mention.span(), text));
    }
  }

  /** New words around the same gaps. Moving a gap would change the order of evaluation. */
  record Phrase(Wording wording) implements NewName {
    private static Phrase of(Entity entity, String wanted, Language language) {
      Index index = Analysis.of(language, Source.of("", wanted), Options.DEFAULT).index();
      List<String> gaps = Wording.of(entity).gaps();
      String rule =
          gaps.isEmpty()
              ? "its name must be words alone"
              : "its name must be words around `" + String.join("`, `", gaps) + "`, in this order";
      return Wording.of(index.lexemes().all())
          .filter(wording -> wording.gaps().equals(gaps))
          .map(Phrase::new)
          .orElseThrow(() -> Refusal.toRename(entity, rule));
    }

    @Override
    public String text() {
      return wording.toString();
    }

    @Override
    public List<Edit> editsOf(Occurrence mention, Index index) {
      List<String> oldRuns = Wording.of(mention.entity()).runs();
      List<Span> arguments = mention.arguments();
      Span whole = mention.extent();
      List<Edit> edits = new ArrayList<>();
      for (int i = 0; i < oldRuns.size(); i++) {
        if (!oldRuns.get(i).equals(wording.runs().get(i))) {
          int from = i == 0 ? whole.start() : arguments.get(i - 1).end();
          int to = i == arguments.size() ? whole.end() : arguments.get(i).start();
          Span between = index.source().span(from, to);
          requireNoComment(mention.entity(), index.lexemes().in(between));
          edits.add(new Edit(between, padded(i, between.text())));
        }
      }
      return edits;
    }

    /** Returns a run with white space towards its neighbours, in which line breaks are kept. */
    private String padded(int index, String old) {
      String run = wording.runs().get(index);
      boolean isFirst = index == 0;
      boolean isLast = index == wording.gaps().size();
      if (run.isEmpty()) {
        return isFirst || isLast ? "" : " ";
      }
      String before = old.substring(0, old.length() - old.stripLeading().length());
      String after = old.substring(old.stripTrailing().length());
      return (isFirst || run.startsWith(",") ? "" : atLeastASpace(before))
          + run
          + (isLast ? "" : atLeastASpace(after));
    }

    private static String atLeastASpace(String blank) {
      return blank.isEmpty() ? " " : blank;
    }

    private static void requireNoComment(Entity entity, List<Lexeme> lexemes) {
      for (Lexeme lexeme : lexemes) {
        if (lexeme.kind() == Lexeme.Kind.COMMENT) {
          String place = RenameCheck.placeOf(lexeme.span());
          throw Refusal.toRename(
              entity, "the comment among its words at " + place + " would be lost");
        }
      }
    }
  }
}

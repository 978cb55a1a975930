package penta.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import penta.diagnostic.Diagnostic;
import penta.index.Entity;
import penta.index.Index;
import penta.index.Lexeme;
import penta.index.Occurrence;
import penta.pipeline.Analysis;
import penta.source.Span;

/** Compares a file before and after a rename, and refuses unless only the name has changed. */
final class RenameCheck {
  /**
   * A mention without its spelling.
   *
   * @param entity for one of this file, its number in order of first mention
   * @param literals how many each argument holds. With the order of the mentions, this fixes the
   *     way in which operands are grouped
   */
  private record Meaning(
      String entity, Occurrence.Role role, List<Long> literals, boolean isPinned) {}

  private final Entity target;
  private final String newName;

  RenameCheck(Entity target, String newName) {
    this.target = target;
    this.newName = newName;
  }

  void compare(Analysis before, Analysis after) {
    List<Diagnostic> errors = errorsOf(after);
    if (errors.size() > errorsOf(before).size()) {
      Set<String> known =
          errorsOf(before).stream().map(Diagnostic::title).collect(Collectors.toSet());
      Diagnostic error =
          errors.stream()
              .filter(each -> !known.contains(each.title()))
              .findFirst()
              .orElse(errors.getFirst());
      throw refusal("would cause an error at " + placeOf(error.span()) + ": " + error.title());
    }
    if (!target.isPhrase()
        && before.index().lexemes().all().size() != after.index().lexemes().all().size()) {
      throw refusal("is not one name");
    }
    List<Meaning> old = meanings(before.index(), true);
    List<Meaning> renamed = meanings(after.index(), false);
    int same = Arrays.mismatch(old.toArray(), renamed.toArray());
    if (same >= 0) {
      throw refusal(difference(before.index(), after.index(), same));
    }
  }

  private static String difference(Index before, Index after, int position) {
    if (position >= Math.min(before.occurrences().size(), after.occurrences().size())) {
      Index longer = position < before.occurrences().size() ? before : after;
      return "would change what is meant at " + placeOf(longer.occurrences().get(position).span());
    }
    Occurrence old = before.occurrences().get(position);
    Occurrence changed = after.occurrences().get(position);
    Optional<String> pin = after.pinOf(changed.entity());
    if (before.pinOf(old.entity()).isEmpty() && pin.isPresent()) {
      return "has a meaning of its own: " + pin.get();
    }
    // A mention that comes or goes shifts the rest, and is the earlier of the two.
    Span place =
        changed.span().position().line() < old.span().position().line()
            ? changed.span()
            : old.span();
    return "would change what is meant at " + placeOf(place);
  }

  private List<Meaning> meanings(Index index, boolean hasOldName) {
    Map<Entity, String> labels = new HashMap<>();
    List<Meaning> meanings = new ArrayList<>();
    for (Occurrence mention : index.occurrences()) {
      Entity entity = mention.entity();
      if (!labels.containsKey(entity)) {
        boolean isOwn =
            entity
                .definition()
                .filter(each -> each.name().source().equals(index.source()))
                .isPresent();
        labels.put(
            entity, isOwn ? Integer.toString(labels.size()) : foreignLabel(entity, hasOldName));
      }
      List<Long> literals = entity.isPhrase() ? literals(mention, index) : List.of();
      meanings.add(
          new Meaning(
              labels.getOrDefault(entity, ""),
              mention.role(),
              literals,
              index.pinOf(entity).isPresent()));
    }
    return meanings;
  }

  private String foreignLabel(Entity entity, boolean hasOldName) {
    String name = hasOldName && References.areSame(entity, target) ? newName : entity.name();
    return name + " of " + References.fileOf(entity).map(FileId::name).orElse("the language");
  }

  private static List<Long> literals(Occurrence phrase, Index index) {
    return phrase.arguments().stream()
        .map(argument -> index.lexemes().in(argument).stream().filter(Lexeme::isLiteral).count())
        .toList();
  }

  private Refusal refusal(String consequence) {
    return Refusal.toRename(target, "`" + newName + "` " + consequence);
  }

  static List<Diagnostic> errorsOf(Analysis analysis) {
    return analysis.diagnostics().stream()
        .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
        .toList();
  }

  static String placeOf(Span span) {
    return Document.nameOf(span.source()) + ":" + span.source().lineOf(span.start());
  }
}

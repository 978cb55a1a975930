package penta.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.index.Entity;
import penta.index.Index;
import penta.index.Lexeme;
import penta.index.Occurrence;
import penta.pipeline.Analysis;

/**
 * Renames an entity, or refuses with a reason. No language's rules are repeated here: the edits are
 * tried out, and the front end must then find the same program under other names.
 */
public final class Rename {
  private Rename() {}

  /** Returns the mention under a cursor, unless its entity cannot be renamed at all. */
  public static Occurrence target(Index index, int offset) {
    Occurrence target =
        index
            .occurrenceAt(offset)
            .orElseThrow(() -> new Refusal("there is no name here to rename"));
    Entity entity = target.entity();
    Optional<String> pin = index.pinOf(entity);
    if (pin.isPresent()) {
      throw Refusal.toRename(entity, pin.get());
    }
    if (entity.isGiven(index.source())) {
      throw Refusal.toRename(entity, "it comes with the language");
    }
    if (entity.kind() == Entity.Kind.UNIT) {
      throw Refusal.toRename(entity, "a unit is named by its file");
    }
    return target;
  }

  /** Returns the edits of each document that changes, in order. */
  public static Map<Document, List<Edit>> edits(
      Workspace workspace, Document document, int offset, String wanted) {
    Entity entity = target(workspace.index(document), offset).entity();
    NewName name = NewName.of(entity, wanted.strip(), document.language());
    Map<Document, Analysis> before = new LinkedHashMap<>();
    Map<Document, List<Edit>> edits = new LinkedHashMap<>();
    Map<FileId, Document> changed = new HashMap<>();
    for (Document each : References.candidates(workspace, document, entity, name.text())) {
      Analysis analysis = workspace.analyse(each);
      before.put(each, analysis);
      List<Edit> own = editsIn(analysis, entity, name);
      if (!own.isEmpty()) {
        edits.put(each, own);
        changed.put(each.id(), each.withText(Edit.apply(each.source(), own)));
      }
    }
    RenameCheck check = new RenameCheck(entity, name.text());
    before.forEach(
        (each, analysis) ->
            check.compare(
                analysis, workspace.analyse(changed.getOrDefault(each.id(), each), changed)));
    return edits;
  }

  private static List<Edit> editsIn(Analysis analysis, Entity entity, NewName name) {
    Index index = analysis.index();
    List<Occurrence> mentions = References.in(index, entity);
    boolean mayMention = !mentions.isEmpty() || References.isVisibleIn(index, entity);
    if (mayMention && !RenameCheck.errorsOf(analysis).isEmpty()) {
      requireUnderstood(index, entity);
    }
    List<Edit> edits = new ArrayList<>();
    mentions.forEach(mention -> edits.addAll(name.editsOf(mention, index)));
    edits.sort(
        Comparator.<Edit>comparingInt(edit -> edit.span().start())
            .thenComparingInt(edit -> edit.span().end()));
    return edits;
  }

  /** An error elsewhere does no harm, but one that keeps the checker from a mention would. */
  private static void requireUnderstood(Index index, Entity entity) {
    String opening =
        entity.isPhrase() ? Wording.of(entity).fromFirstWord().runs().getFirst() : entity.name();
    for (Lexeme lexeme : index.lexemes().all()) {
      boolean isRead =
          index
              .occurrenceOf(lexeme)
              .filter(each -> each.role() != Occurrence.Role.GUESS)
              .isPresent();
      boolean isSpelt =
          index.source().text().startsWith(opening, lexeme.start())
              && lexeme.end() <= lexeme.start() + opening.length();
      if (isSpelt && !isRead) {
        throw Refusal.toRename(
            entity, "an error hides what is meant at " + RenameCheck.placeOf(lexeme.span()));
      }
    }
  }
}

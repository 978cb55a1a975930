package penta.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.index.Entity;
import penta.index.Index;
import penta.index.Occurrence;
import penta.source.Span;

/** Finds the mentions of an entity. Each check makes its own entities, so they are matched up. */
public final class References {
  private References() {}

  /** Returns the mentions in a document and, if others can use the entity, in those around it. */
  public static List<Occurrence> everywhere(Workspace workspace, Document document, Entity entity) {
    List<Occurrence> found = new ArrayList<>();
    for (Document each : candidates(workspace, document, entity, entity.name())) {
      found.addAll(in(workspace.index(each), entity));
    }
    return found;
  }

  /** Returns the mentions in one source, from top to bottom. */
  public static List<Occurrence> in(Index index, Entity entity) {
    Map<Entity, Boolean> answers = new HashMap<>();
    return index.occurrences().stream()
        .filter(each -> answers.computeIfAbsent(each.entity(), other -> areSame(entity, other)))
        .sorted(Comparator.comparingInt(each -> each.span().start()))
        .toList();
  }

  /** Returns the documents that may mention an entity, or be affected if it took another name. */
  static List<Document> candidates(
      Workspace workspace, Document document, Entity entity, String otherName) {
    boolean isShared =
        entity.kind() == Entity.Kind.UNIT
            || entity
                .definition()
                .map(Entity.Definition::isPublic)
                .orElse(entity.kind() == Entity.Kind.TAG);
    return isShared
        ? workspace.around(
            document, text -> text.contains(entity.name()) || text.contains(otherName))
        : List.of(document);
  }

  static boolean isVisibleIn(Index index, Entity entity) {
    return index.visibleAt(0).stream().anyMatch(other -> areSame(entity, other));
  }

  static boolean areSame(Entity one, Entity other) {
    return one.kind() == other.kind()
        && one.name().equals(other.name())
        && placeOf(one).map(Span::start).equals(placeOf(other).map(Span::start))
        && fileOf(one).equals(fileOf(other));
  }

  static Optional<FileId> fileOf(Entity entity) {
    return placeOf(entity).map(Span::source).map(FileId::of);
  }

  private static Optional<Span> placeOf(Entity entity) {
    return entity.definition().map(Entity.Definition::name);
  }
}

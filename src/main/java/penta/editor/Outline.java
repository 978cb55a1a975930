package penta.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import penta.index.Entity;
import penta.index.Index;
import penta.index.Occurrence;

/**
 * A definition, with those inside it. Parameters and the variables of inner scopes are left out.
 */
public record Outline(Entity entity, Entity.Definition definition, List<Outline> children) {
  /** Deeper definitions are listed at this level, so that the protocol's JSON stays shallow. */
  private static final int DEEPEST = 20;

  public static List<Outline> of(Index index) {
    List<Outline> all = new ArrayList<>();
    for (Occurrence occurrence : index.occurrences()) {
      Entity entity = occurrence.entity();
      if (occurrence.role() == Occurrence.Role.DEFINITION && isListed(entity, index)) {
        all.add(new Outline(entity, entity.definition().orElseThrow(), new ArrayList<>()));
      }
    }
    all.sort(Comparator.comparingInt(each -> each.definition.extent().start()));
    List<Outline> outermost = new ArrayList<>();
    Deque<Outline> around = new ArrayDeque<>();
    for (Outline item : all) {
      while (!around.isEmpty() && !around.element().holds(item)) {
        around.pop();
      }
      (around.isEmpty() ? outermost : around.element().children).add(item);
      if (around.size() < DEEPEST) {
        around.push(item);
      }
    }
    return outermost;
  }

  private static boolean isListed(Entity entity, Index index) {
    return switch (entity.kind()) {
      case FUNCTION, OPERATOR, TYPE, TAG, FIELD -> true;
      case VARIABLE -> !index.isLocal(entity);
      case PARAMETER, TYPE_PARAMETER, UNIT, KEYWORD -> false;
    };
  }

  private boolean holds(Outline later) {
    return later.definition.extent().end() <= definition.extent().end();
  }
}

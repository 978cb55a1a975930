package penta.backend.c.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penta.backend.c.emit.Term.Cell;
import penta.ir.Function;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.Declare;
import penta.ir.Node.Load;
import penta.ir.Node.Name;
import penta.ir.Node.Reach;
import penta.ir.Node.Store;
import penta.ir.RecordType;
import penta.ir.Trees;
import penta.ir.Variable;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;

/** The cells of one function's local variables, and the names that a debugger knows them by. */
final class Locals {
  /** The debugger's script finds the running closure under this name. */
  private static final String CLOSURE = "Closure";

  private final Names names;
  private final Body body;
  private final Map<Local, Cell> cells = new HashMap<>();
  private final Set<Variable> assigned = new HashSet<>();
  private final Map<Local, String> sourceNames = new HashMap<>();
  private final List<String> captured = new ArrayList<>();

  /** The functions and globals that the function mentions, which no C variable may hide. */
  private final Set<String> mentioned = new HashSet<>();

  Locals(Function function, Names names, Body body) {
    this.names = names;
    this.body = body;
    Trees.walk(function.body(), this::survey);
    // Of two parameters with one name, the later hides the earlier.
    Set<String> taken = new HashSet<>(mentioned);
    Map<Local, @Nullable String> parameterNames = new HashMap<>();
    for (Local parameter : function.parameters().reversed()) {
      boolean isClosure = parameter.type() instanceof RecordType && !captured.isEmpty();
      parameterNames.put(parameter, isClosure ? CLOSURE : nameOf(parameter, taken));
    }
    for (Local parameter : function.parameters()) {
      cells.put(parameter, body.newCell(parameter.type(), parameterNames.get(parameter)));
    }
  }

  private void survey(Node node) {
    switch (node) {
      case Store store -> {
        assigned.add(store.variable());
        mention(store.variable());
      }
      case Load load -> mention(load.variable());
      case Call call -> mentioned.add(names.of(call.callee()));
      case Name note when note.reach() != Reach.GLOBAL -> name(note);
      default -> {}
    }
  }

  private void mention(Variable variable) {
    if (variable instanceof Global global) {
      mentioned.add(names.of(global));
    }
  }

  private void name(Name note) {
    if (note.parts().getFirst() instanceof Load(Local local) && local.type().isReference()) {
      sourceNames.put(local, note.name());
    }
    if (note.reach() == Reach.CAPTURED) {
      captured.add(note.name());
    }
  }

  private @Nullable String nameOf(Local local, Set<String> taken) {
    String name = sourceNames.get(local);
    return name == null ? null : names.claim(name, taken);
  }

  List<String> captured() {
    return captured;
  }

  Cell cellOf(Local local) {
    return cells.computeIfAbsent(local, _ -> body.newCell(local.type(), null));
  }

  /** Makes a new cell for a declaration, since the optimiser may have copied that. */
  Cell declare(Local local) {
    if (!sourceNames.containsKey(local)) {
      cells.remove(local);
    }
    return cellOf(local);
  }

  boolean isEverAssigned(Local local) {
    return assigned.contains(local);
  }

  boolean declaresNames(List<Node> items) {
    return !sourceNames.isEmpty() && items.stream().anyMatch(this::declaresName);
  }

  /** Makes the cells of the named variables that a sequence declares. */
  List<Cell> openScope(List<Node> items) {
    List<Cell> scope = new ArrayList<>();
    Set<String> taken = new HashSet<>(mentioned);
    for (Node item : items) {
      if (item instanceof Declare(Local local, _) && declaresName(item)) {
        scope.add(body.newCell(local.type(), nameOf(local, taken)));
        cells.put(local, scope.getLast());
      }
    }
    return scope;
  }

  private boolean declaresName(Node item) {
    return item instanceof Declare declare && sourceNames.containsKey(declare.local());
  }
}

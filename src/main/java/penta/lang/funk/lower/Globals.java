package penta.lang.funk.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.NewRecord;
import penta.ir.Steps;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.CheckedProgram;
import penta.lang.funk.check.FunkType;
import penta.lang.funk.check.Routine;

/**
 * The initial values of the global variables, and the initial instances of the global functions and
 * of the literals in initialisers.
 *
 * <p>These may capture each other in a circle. So all instances are made first, and each value is
 * then written into those that capture it. All are marked as shared, and so never change. The
 * endless chain of private copies that the language describes is made link by link, as it is
 * called.
 */
final class Globals {
  private final UnitBuilder unit;
  private final Map<Binding, Place> places = new HashMap<>();
  private final Map<Routine, Node> instances = new HashMap<>();
  private final Map<Binding, List<Place>> copies = new HashMap<>();

  Globals(UnitBuilder unit) {
    this.unit = unit;
  }

  Place placeOf(Binding global) {
    return Objects.requireNonNull(places.get(global));
  }

  /** Returns the one instance of a literal that captures globals in an initialiser. */
  Optional<Node> instanceOf(Routine literal) {
    return Optional.ofNullable(instances.get(literal));
  }

  /** Adds what must happen before the first initialiser runs. */
  void prepare(CheckedProgram program, Steps steps) {
    for (Routine routine : program.routines()) {
      if (routine.parent().isEmpty() && unit.captures().hasState(routine)) {
        makeInstance(routine, steps);
      }
    }
    for (Binding global : program.globals()) {
      if (unit.captures().plainFunction(global).isEmpty()) {
        makePlace(global, steps);
      }
    }
  }

  /** Returns what must happen when a global has got its value. */
  Node publish(Binding global) {
    Place place = placeOf(global);
    Steps steps = new Steps();
    for (Place copy : copies.getOrDefault(global, List.of())) {
      steps.add(copy.value().store(place.value().load()));
      if (place.pending().isPresent()) {
        steps.add(copy.pending().orElseThrow().store(place.pending().get().load()));
      }
    }
    return steps.endWith(
        global.type().isCompound() ? Values.share(place.value().load()) : Ir.NOTHING);
  }

  private void makeInstance(Routine routine, Steps steps) {
    Code code = unit.codeOf(routine);
    Cell record = unit.newGlobal(routine.name(), code.environment());
    Node instance = code.asValue(record.load());
    steps.add(record.store(new NewRecord(code.environment(), List.of())));
    steps.add(Values.share(Values.withState(instance)));
    instances.put(routine, instance);
    code.fields()
        .forEach(
            (global, fields) ->
                copies
                    .computeIfAbsent(global, _ -> new ArrayList<>())
                    .add(fields.in(record.load())));
  }

  /** Gives a global of an earlier entry the value that this entry's functions start with. */
  void inherit(Binding global, Node value, Steps steps) {
    steps.add(newCell(global).store(value));
    steps.add(publish(global));
  }

  private Cell newCell(Binding global) {
    Cell value = unit.newGlobal(global.name(), Types.of(global.type()));
    keepIn(value, global);
    return value;
  }

  void keepIn(Cell value, Binding global) {
    Optional<Cell> pending =
        unit.captures().mayBePending(global)
            ? Optional.of(unit.newGlobal("pending", Types.PENDING))
            : Optional.empty();
    places.put(global, new Place(value, Optional.empty(), pending));
  }

  private void makePlace(Binding global, Steps steps) {
    Cell value = newCell(global);
    if (global.globalFunction().isPresent()) {
      steps.add(value.store(instanceOf(global.globalFunction().get()).orElseThrow()));
      steps.add(publish(global));
    } else if (global.type() instanceof FunkType.Array array) {
      // A literal that an earlier initialiser contrives to call must find an array here.
      steps.add(value.store(ArrayLowering.zero(array, List.of(), null)));
      steps.add(publish(global));
    }
  }
}

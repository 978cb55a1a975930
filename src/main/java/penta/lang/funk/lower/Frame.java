package penta.lang.funk.lower;

import static penta.ir.Type.Basic.BOOL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.ir.Node;
import penta.ir.Node.Reach;
import penta.ir.Notes;
import penta.ir.Steps;
import penta.ir.Type;
import penta.ir.Variable.Local;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.Routine;
import penta.lang.funk.runtime.Views;

/** Knows where one routine finds each name. */
final class Frame {
  private final UnitBuilder unit;
  private final Globals globals;
  private final Routine routine;
  private final Transfers transfers;
  private final Map<Binding, Place> places = new HashMap<>();
  private final List<Local> parameters = new ArrayList<>();
  private @Nullable Node instance;

  Frame(UnitBuilder unit, Globals globals, Routine routine) {
    this.unit = unit;
    this.globals = globals;
    this.routine = routine;
    this.transfers = unit.transfersIn(routine);
  }

  /** Begins the frame of a literal or a block inside this routine. */
  Frame inner(Routine inner) {
    return new Frame(unit, globals, inner);
  }

  UnitBuilder unit() {
    return unit;
  }

  Globals globals() {
    return globals;
  }

  Routine routine() {
    return routine;
  }

  Transfers transfers() {
    return transfers;
  }

  /** Returns the parameters of the IR's function, in the order in which they were added. */
  List<Local> parameters() {
    return parameters;
  }

  Place placeOf(Binding binding) {
    Place place = places.get(binding);
    return place != null ? place : globals.placeOf(binding);
  }

  /** Returns the record of the running instance. */
  Node instance() {
    return Objects.requireNonNull(instance);
  }

  /** Adds the parameter through which a function reaches its captures. */
  void addInstance(Code code) {
    Node self = addParameter("self", code.environment()).load();
    code.fields().forEach((binding, fields) -> places.put(binding, fields.in(self)));
    instance = self;
  }

  /** Adds the parameters for an argument of a function, which is never pending when it comes. */
  void addArgument(Binding binding, Steps steps) {
    Cell value = addParameter(binding.name(), Types.of(binding.type()));
    places.put(binding, new Place(value, addLent(binding), declarePending(binding, steps)));
  }

  /** Adds the parameters for a variable that a block captures. */
  void addCapture(Binding binding) {
    Cell value = addParameter(binding.name(), Types.of(binding.type()));
    Optional<Cell> lent = addLent(binding);
    Optional<Cell> pending =
        unit.captures().mayBePending(binding)
            ? Optional.of(addParameter("pending", Types.PENDING))
            : Optional.empty();
    places.put(binding, new Place(value, lent, pending));
  }

  Cell addParameter(String name, Type type) {
    parameters.add(new Local(name, type));
    return new Cell.InVariable(parameters.getLast());
  }

  void declare(Binding local, Steps steps) {
    Cell value = declareBlank(local.name(), Types.of(local.type()), steps);
    places.put(local, new Place(value, Optional.empty(), declarePending(local, steps)));
  }

  /** Tells a debugger that a variable has got its first value. */
  void name(Binding binding, Reach reach, Steps steps) {
    if (unit.notes() == Notes.ALL) {
      String type = binding.type().spelled();
      List<Node> value = List.of(placeOf(binding).value().load());
      steps.add(new Node.Name(binding.name(), reach, value, parts -> Views.of(type, parts[0])));
    }
  }

  static Cell declareBlank(String name, Type type, Steps steps) {
    return new Cell.InVariable(steps.declare(name, type, Types.blank(type)));
  }

  private Optional<Cell> addLent(Binding binding) {
    return binding.type().isCompound() ? Optional.of(addParameter("lent", BOOL)) : Optional.empty();
  }

  private Optional<Cell> declarePending(Binding binding, Steps steps) {
    return unit.captures().mayBePending(binding)
        ? Optional.of(declareBlank("pending", Types.PENDING, steps))
        : Optional.empty();
  }

  /**
   * Returns the value of a name that means a function and is kept nowhere: a new instance of a
   * global function without state, or a copy of the running instance.
   */
  Optional<Node> freshFunction(Binding binding) {
    Optional<Routine> plain = unit.captures().plainFunction(binding);
    if (plain.isPresent()) {
      return Optional.of(unit.valueOfPlain(plain.get()));
    }
    return binding.isSelfOf(routine)
        ? Optional.of(Values.copy(unit.codeOf(routine).asValue(instance()), null))
        : Optional.empty();
  }
}

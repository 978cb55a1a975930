package penta.lang.conlanglang.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Notes;
import penta.ir.Program;
import penta.ir.Steps;
import penta.ir.Symbol;
import penta.ir.Type;
import penta.ir.Unit;
import penta.ir.Variable.Global;
import penta.lang.conlanglang.check.Term;
import penta.lang.conlanglang.check.Variable;

/** Lowers a whole program, and holds what its functions have in common. */
public final class Lowering {
  private static final String UNIT = "Main";

  final Representation types = new Representation();
  final Routines routines = new Routines(this);
  final Notes notes;
  private final List<Function> functions = new ArrayList<>();
  private final List<Global> globals = new ArrayList<>();
  private final Map<Variable, Place> globalPlaces = new HashMap<>();

  Lowering(Notes notes) {
    this.notes = notes;
  }

  public static Program lower(Term.Block program, Notes notes) {
    Lowering lowering = new Lowering(notes);
    lowering.main(program, _ -> Ir.NOTHING);
    return lowering.takeProgram(UNIT);
  }

  /** Makes a unit of what has been lowered since the last call. */
  Program takeProgram(String name) {
    Unit unit = new Unit(name, List.copyOf(globals), List.copyOf(functions));
    globals.clear();
    functions.clear();
    return new Program(List.of(unit));
  }

  /** The top level runs once, so its variables are globals, which no closure has to capture. */
  void main(Term.Block program, java.util.function.Function<BodyLowering, Node> ending) {
    for (Variable variable : program.frame().locals()) {
      Optional<Type> type = storedType(variable);
      if (type.isPresent()) {
        globals.add(new Global(variable.name(), type.get()));
        globalPlaces.put(variable, new Place(new Node.Load(globals.getLast()), false));
      }
    }
    BodyLowering body = new BodyLowering(this);
    Steps steps = body.effects(program, program.statements().size(), Node.Reach.GLOBAL);
    Symbol entry = Program.entry(program.frame().routine().name());
    add(new Function(entry, List.of(), steps.endWith(ending.apply(body))));
  }

  void add(Function function) {
    functions.add(function);
  }

  Optional<Place> global(Variable variable) {
    return Optional.ofNullable(globalPlaces.get(variable));
  }

  /**
   * Returns what a variable holds. That of a function holds its closure's record, if it has one.
   */
  Optional<Type> storedType(Variable variable) {
    return variable.function().isPresent()
        ? routines.environmentOf(variable.function().get()).map(Routines.Environment::record)
        : Optional.of(types.of(variable.type()));
  }
}

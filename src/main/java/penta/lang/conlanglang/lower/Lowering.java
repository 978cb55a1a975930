package penta.lang.conlanglang.lower;

import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.ir.Function;
import penta.ir.Node;
import penta.ir.Program;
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
  private final List<Function> functions = new ArrayList<>();
  private final List<Global> globals = new ArrayList<>();
  private final Map<Variable, Place> globalPlaces = new HashMap<>();

  private Lowering() {}

  public static Program lower(Term.Block program) {
    Lowering lowering = new Lowering();
    lowering.main(program);
    return new Program(List.of(new Unit(UNIT, lowering.globals, lowering.functions)));
  }

  /** The top level runs once, so its variables are globals, which no closure has to capture. */
  private void main(Term.Block program) {
    for (Variable variable : program.frame().locals()) {
      Optional<Type> type = storedType(variable);
      if (type.isPresent()) {
        globals.add(new Global(variable.name(), type.get()));
        globalPlaces.put(variable, new Place(new Node.Load(globals.getLast()), false));
      }
    }
    BodyLowering body = new BodyLowering(this);
    List<Node> statements = new ArrayList<>();
    program.statements().forEach(statement -> statements.add(body.effect(statement)));
    Symbol entry = Program.entry(program.frame().routine().name());
    add(new Function(entry, List.of(), new Node.Sequence(VOID, statements)));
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

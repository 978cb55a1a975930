package penta.lang.conlanglang.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.ir.Convention;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.RecordType;
import penta.ir.Steps;
import penta.ir.Symbol;
import penta.ir.Type;
import penta.ir.Variable.Local;
import penta.lang.conlanglang.check.Routine;
import penta.lang.conlanglang.check.Term;
import penta.lang.conlanglang.check.ValueType.FunctionOf;
import penta.lang.conlanglang.check.Variable;

/** Closure conversion: gives each function literal its code, and a record of what it captures. */
final class Routines {
  private final Lowering program;
  private final Map<Routine, Optional<Environment>> environments = new HashMap<>();
  private final Map<Routine, Symbol> symbols = new HashMap<>();

  /** A record with one field for each captured variable. The code takes it as first parameter. */
  record Environment(RecordType record, List<Variable> captured) {}

  Routines(Lowering program) {
    this.program = program;
  }

  Optional<Environment> environmentOf(Routine routine) {
    Optional<Environment> environment = environments.get(routine);
    if (environment == null) {
      environment = layOut(routine);
      environments.put(routine, environment);
    }
    return environment;
  }

  private Optional<Environment> layOut(Routine routine) {
    Environment environment = new Environment(new RecordType(routine.name()), new ArrayList<>());
    for (Variable variable : routine.free()) {
      if (!isNameOf(routine, variable) && program.global(variable).isEmpty()) {
        program.storedType(variable).ifPresent(type -> capture(environment, variable, type));
      }
    }
    boolean isNeeded = routine.isValue() || !environment.captured().isEmpty();
    return isNeeded ? Optional.of(environment) : Optional.empty();
  }

  private static void capture(Environment environment, Variable variable, Type type) {
    environment.captured().add(variable);
    Type field = variable.changesAfterCapture() ? new Type.Array(type) : type;
    environment.record().addField(variable.name(), field);
  }

  private static boolean isNameOf(Routine routine, Variable variable) {
    return variable.function().equals(Optional.of(routine));
  }

  Symbol symbolOf(Routine routine, FunctionOf type) {
    Symbol symbol = symbols.get(routine);
    if (symbol == null) {
      List<Type> parameters = program.types.ofEach(type.parameters());
      environmentOf(routine).ifPresent(environment -> parameters.addFirst(environment.record()));
      Type result = program.types.of(type.result());
      symbol = new Symbol(routine.name(), parameters, result, Linkage.INTERNAL);
      symbols.put(routine, symbol);
    }
    return symbol;
  }

  /** Views the record of a function as a value of the function's type. */
  Node closure(Routine routine, FunctionOf type, Node record) {
    return new Node.NewClosure(symbolOf(routine, type), Convention.TYPED, record);
  }

  /** Adds the code of a literal, and returns what makes its record where the literal stands. */
  Optional<Node> define(Term.Function literal, Places around) {
    Symbol symbol = symbolOf(literal.routine(), literal.type());
    Optional<Environment> environment = environmentOf(literal.routine());
    List<Local> parameters = new ArrayList<>();
    symbol.parameters().forEach(type -> parameters.add(new Local("argument", type)));
    List<Node> arguments = Ir.loads(parameters);
    BodyLowering body = new BodyLowering(program);
    environment.ifPresent(
        own -> unpack(literal.routine(), own, arguments.removeFirst(), body.places));
    Steps steps = new Steps();
    for (Variable captured : environment.map(Environment::captured).orElse(List.of())) {
      body.places.name(captured, Node.Reach.CAPTURED, steps);
    }
    Node code = steps.endWith(body.block(literal.body(), arguments));
    program.add(new Function(symbol, parameters, code));
    return environment.map(own -> pack(own, around));
  }

  private static Node pack(Environment environment, Places around) {
    List<Node> holders = new ArrayList<>();
    environment.captured().forEach(variable -> holders.add(around.of(variable).holder()));
    return new Node.NewRecord(environment.record(), holders);
  }

  private static void unpack(Routine routine, Environment environment, Node record, Places within) {
    for (RecordType.Field field : environment.record().fields()) {
      Variable variable = environment.captured().get(field.index());
      within.put(
          variable, new Place(new Node.GetField(record, field), variable.changesAfterCapture()));
    }
    for (Variable variable : routine.free()) {
      if (isNameOf(routine, variable)) {
        within.put(variable, new Place(record, false));
      }
    }
  }
}

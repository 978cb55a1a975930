package penta.lang.lama.lower;

import static penta.ir.Type.Basic.DYNAMIC;

import java.util.ArrayList;
import java.util.List;
import penta.ir.Convention;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;
import penta.ir.RecordType;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Variable.Local;

/** The code that closures of one function run, and the record of what they capture. */
record ClosureCode(Symbol symbol, RecordType environment, Convention convention) {
  static ClosureCode of(String name, List<Type> parameters, Convention convention) {
    RecordType environment = new RecordType(name);
    Symbol symbol =
        new Symbol(name, Trees.prepend(environment, parameters), DYNAMIC, Linkage.INTERNAL);
    return new ClosureCode(symbol, environment, convention);
  }

  Node newClosure(List<Node> captured) {
    return new NewClosure(symbol, convention, new NewRecord(environment, captured));
  }

  /** Defines the code by a body that is given the loads of the environment and the arguments. */
  Function define(java.util.function.Function<List<Node>, Node> body) {
    List<Local> parameters = new ArrayList<>();
    symbol.parameters().forEach(type -> parameters.add(new Local("argument", type)));
    return new Function(symbol, parameters, body.apply(Ir.loads(parameters)));
  }
}

package penta.lang.fortyone.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Supplier;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Symbol;
import penta.ir.Type;
import penta.ir.Variable.Local;
import penta.lang.fortyone.check.ValueType;

/**
 * The functions that the compiler writes for a type, each once and only if it is called. They are
 * written last, so that they can be recursive and can depend on all that the program does.
 */
sealed class Helpers permits LateHelpers {
  record Key(String job, ValueType subject) {}

  /** Writes the body of a helper, given the loads of its parameters. */
  interface Writer {
    Node body(List<Node> parameters);
  }

  private final Map<Key, Symbol> symbols = new HashMap<>();
  private final Queue<Supplier<Function>> unwritten = new ArrayDeque<>();

  /** Calls the helper that does a job for a type. Its parameters have the arguments' types. */
  Node call(String job, ValueType subject, Type result, List<Node> arguments, Writer writer) {
    Symbol symbol =
        symbols.computeIfAbsent(
            new Key(job, subject), _ -> promise(job, result, arguments, writer));
    return new Node.Call(symbol, arguments, false, null);
  }

  private Symbol promise(String job, Type result, List<Node> arguments, Writer writer) {
    List<Local> parameters = new ArrayList<>();
    for (Node argument : arguments) {
      parameters.add(new Local("argument", argument.type()));
    }
    Symbol symbol = new Symbol(job, Ir.typesOf(parameters), result, Linkage.INTERNAL);
    unwritten.add(() -> new Function(symbol, parameters, writer.body(Ir.loads(parameters))));
    return symbol;
  }

  /** Writes the helpers that have been called, and those that they call in turn. */
  List<Function> writeAll() {
    List<Function> functions = new ArrayList<>();
    while (!unwritten.isEmpty()) {
      functions.add(unwritten.remove().get());
    }
    return functions;
  }
}

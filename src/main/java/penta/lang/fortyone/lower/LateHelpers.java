package penta.lang.fortyone.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penta.ir.Convention;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.RecordType;
import penta.ir.Steps;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;
import penta.lang.fortyone.check.ValueType;

/**
 * The helpers of a session. A helper depends on all that the program does, and a session's program
 * keeps growing. So each is a closure in a global, which a later entry can replace.
 */
final class LateHelpers extends Helpers {
  private record Helper(String job, Global slot, Type.Signature signature, Writer writer) {}

  private final Map<Key, Helper> byKey = new LinkedHashMap<>();
  private final List<Helper> all = new ArrayList<>();

  /** How many of the helpers have their global. */
  private int declared;

  /** How many of the helpers are up to date, and certainly in their global. */
  private int installed;

  private int factsKnown;

  @Override
  Node call(String job, ValueType subject, Type result, List<Node> arguments, Writer writer) {
    Helper helper =
        byKey.computeIfAbsent(new Key(job, subject), _ -> promise(job, result, arguments, writer));
    return new Node.CallClosure(result, new Node.Load(helper.slot()), arguments, false, null);
  }

  private Helper promise(String job, Type result, List<Node> arguments, Writer writer) {
    Type.Signature signature =
        new Type.Signature(arguments.stream().map(Node::type).toList(), result);
    all.add(new Helper(job, new Global(job, new Type.Closure(signature)), signature, writer));
    return all.getLast();
  }

  /**
   * Adds the helpers that are new or out of date to a unit, and returns what installs them.
   *
   * @param facts a number that grows with all that helpers depend on
   */
  Node write(int facts, List<Global> globals, List<Function> functions) {
    if (facts != factsKnown) {
      factsKnown = facts;
      installed = 0;
    }
    Steps steps = new Steps();
    // Writing a helper may ask for more.
    for (int next = installed; next < all.size(); next++) {
      Helper helper = all.get(next);
      steps.add(new Node.Store(helper.slot(), closure(helper, functions)));
    }
    all.subList(declared, all.size()).forEach(helper -> globals.add(helper.slot()));
    declared = all.size();
    return steps.toNode();
  }

  /** Notes that what {@link #write} returned last has run. */
  void noteInstalled() {
    installed = all.size();
  }

  private static Node closure(Helper helper, List<Function> functions) {
    RecordType environment = new RecordType(helper.job());
    List<Local> arguments = new ArrayList<>();
    helper.signature().parameters().forEach(type -> arguments.add(new Local("argument", type)));
    List<Local> parameters = Trees.prepend(new Local("self", environment), arguments);
    Type result = helper.signature().result();
    Symbol code = new Symbol(helper.job(), Ir.typesOf(parameters), result, Linkage.INTERNAL);
    functions.add(new Function(code, parameters, helper.writer().body(Ir.loads(arguments))));
    return new Node.NewClosure(code, Convention.TYPED, new Node.NewRecord(environment, List.of()));
  }
}

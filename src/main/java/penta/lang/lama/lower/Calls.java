package penta.lang.lama.lower;

import static penta.ir.Type.Basic.DYNAMIC;

import java.util.List;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.Sequence;
import penta.ir.Trees;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Term;
import penta.lang.lama.library.Builtin;

/** Lowers calls. One that names its function goes there directly, and makes no closure. */
record Calls(UnitLowering unit, Variables variables, TermLowering terms) {
  Node lower(Term.Call call, Position position) {
    boolean tail = position == Position.TAIL;
    return switch (call.callee()) {
      case Term.Name(Binding.Function function, _) -> known(function, call, tail);
      case Term.Name(Binding.Native(Builtin builtin), _) -> builtin(builtin, call);
      default -> throughClosure(call, tail);
    };
  }

  private Node throughClosure(Term.Call call, boolean tail) {
    Node callee = Ir.call(Primitives.TO_FUNCTION, null, terms.value(call.callee()));
    return new CallClosure(DYNAMIC, callee, terms.values(call.arguments()), tail, call.span());
  }

  private Node known(Binding.Function function, Term.Call call, boolean tail) {
    int given = call.arguments().size();
    if (given != function.arity() && unit.countsArguments()) {
      return wrongCount(function.name(), function.arity(), call);
    }
    if (given < function.arity()) {
      // Only the function knows whether it can do without the rest.
      return throughClosure(call, tail);
    }
    List<Node> arguments = variables.loadAll(function.captures());
    int wanted = arguments.size() + function.arity();
    arguments.addAll(terms.values(call.arguments()));
    Operands operands = new Operands();
    List<Node> passed = withoutSurplus(arguments, wanted, operands);
    return operands.then(new Call(unit.callee(function), passed, tail, call.span()));
  }

  private Node builtin(Builtin builtin, Term.Call call) {
    int fixed = builtin.parameters().size();
    if (call.arguments().size() < fixed) {
      return wrongCount(builtin.name(), fixed, call);
    }
    List<Node> arguments = terms.values(call.arguments());
    if (builtin.form() == Builtin.Form.VARIADIC_FUNCTION) {
      Node rest = new ArrayOf(Ir.DYNAMICS, arguments.subList(fixed, arguments.size()));
      return Operations.builtin(
          builtin, Trees.append(arguments.subList(0, fixed), rest), call.span());
    }
    Operands operands = new Operands();
    List<Node> passed = withoutSurplus(arguments, fixed, operands);
    return operands.then(Operations.builtin(builtin, passed, call.span()));
  }

  /** Surplus arguments are evaluated in their turn, and then ignored. */
  private static List<Node> withoutSurplus(List<Node> arguments, int wanted, Operands operands) {
    return arguments.size() == wanted
        ? arguments
        : Trees.map(arguments, operands::keep).subList(0, wanted);
  }

  private Node wrongCount(String function, int arity, Term.Call call) {
    List<Node> steps = terms.values(call.arguments());
    Node given = Ir.int32(steps.size());
    steps.add(Operations.failArgumentCount(function, arity, given, call.span()));
    return new Sequence(DYNAMIC, steps);
  }
}

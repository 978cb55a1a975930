package penta.optimize;

import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.Call;
import penta.ir.Node.Declare;
import penta.ir.Node.Load;
import penta.ir.Node.Loop;
import penta.ir.Node.Store;
import penta.ir.Trees;
import penta.ir.Unit;
import penta.ir.Variable.Local;
import penta.source.Span;

/** Turns a function's tail calls of itself into a loop. */
final class TailRecursion {
  private final Function function;
  private final Label again = new Label("again", VOID);
  private @Nullable Span lastCall;

  private TailRecursion(Function function) {
    this.function = function;
  }

  static Unit run(Unit unit) {
    return unit.mapFunctions(function -> new TailRecursion(function).loop());
  }

  private Function loop() {
    if (!function.contents().anyCall(this::isSelfTailCall)) {
      return function;
    }
    Node body =
        Trees.rewrite(function.body(), node -> isSelfTailCall(node) ? restart((Call) node) : node);
    Label done = new Label("return", function.symbol().result());
    Node round = new Block(again, new Break(done, body));
    return function.withBody(new Block(done, new Loop(round, lastCall)));
  }

  private boolean isSelfTailCall(Node node) {
    return node instanceof Call call && call.tail() && call.callee() == function.symbol();
  }

  /** Assigns the parameters, but only when all the arguments, which may read them, are known. */
  private Node restart(Call call) {
    lastCall = call.span();
    List<Node> arguments = call.arguments();
    List<Node> steps = new ArrayList<>();
    List<Node> assignments = new ArrayList<>();
    boolean assignsLocals = Trees.any(call, node -> node instanceof Store);
    for (int i = 0; i < arguments.size(); i++) {
      Local parameter = function.parameters().get(i);
      Node argument = arguments.get(i);
      if (!assignsLocals && argument instanceof Load load && load.variable() == parameter) {
        continue;
      }
      Local next = new Local("next", parameter.type());
      steps.add(new Declare(next, argument));
      assignments.add(new Store(parameter, new Load(next)));
    }
    steps.addAll(assignments);
    steps.add(Ir.exit(again));
    return Ir.sequence(steps);
  }
}

package penta.backend.c.emit;

import static penta.ir.Type.Basic.BOOL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import penta.backend.c.emit.Body.Target;
import penta.backend.c.emit.Instruction.Assign;
import penta.backend.c.emit.Instruction.Close;
import penta.backend.c.emit.Instruction.Open;
import penta.backend.c.emit.Term.Cell;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.If;
import penta.ir.Node.IntConstant;
import penta.ir.Node.Loop;
import penta.ir.Node.Not;
import penta.ir.Node.Sequence;
import penta.ir.Node.Switch;
import penta.ir.Symbol;

/**
 * Turns the control flow of one function into jumps. The C is so never deeply nested, however deep
 * the source is. {@link Operations} deals with all other nodes.
 */
final class Flattener {
  private final Symbol symbol;
  private final Effects effects;
  private final Body body;
  private final Locals locals;
  private final Operations operations;
  private final Map<Label, Destination> exits = new HashMap<>();

  /** What becomes of a node's value, and where the function goes on after it. */
  private sealed interface Destination {}

  private record Drop(Target next) implements Destination {}

  private record Carry(Cell carrier, Target next) implements Destination {}

  private record Return() implements Destination {}

  private Flattener(Function function, UnitContext unit) {
    symbol = function.symbol();
    effects = unit.effects();
    body = new Body(unit.isForDebugger());
    locals = new Locals(function, unit.names(), body);
    operations = new Operations(unit, body, locals, this::valueOfControl);
  }

  static FlatFunction flatten(Function function, UnitContext unit) {
    Flattener flattener = new Flattener(function, unit);
    Body body = flattener.body;
    if (function.symbol().result().hasValue()) {
      flattener.deliver(function.body(), new Return());
    } else {
      flattener.run(function.body());
      flattener.finish(Operations.NO_VALUE);
    }
    body.end();
    return new FlatFunction(
        function.symbol(), body.cells(), body.instructions(), flattener.locals.captured());
  }

  /** Writes a node whose value is not needed. */
  private void run(Node node) {
    Target next = body.newTarget();
    deliver(node, new Drop(next));
    body.mark(next);
  }

  private Term valueOfControl(Node node) {
    if (node instanceof Sequence(var type, List<Node> items)
        && type.hasValue()
        && !locals.declaresNames(items)) {
      items.subList(0, items.size() - 1).forEach(this::run);
      return operations.value(items.getLast());
    }
    if (!node.type().hasValue()) {
      run(node);
      return Operations.NO_VALUE;
    }
    Carry carry = new Carry(body.newCarrier(node.type()), body.newTarget());
    deliver(node, carry);
    body.mark(carry.next());
    return node.type().isReference() ? body.keep(node.type(), carry.carrier()) : carry.carrier();
  }

  /** Writes a node and the way on from it, so that no path reaches the end of what it wrote. */
  private void deliver(Node node, Destination destination) {
    if (destination instanceof Return && (node instanceof If || node instanceof Block)) {
      body.noteLastStatement();
    }
    switch (node) {
      case Sequence(_, List<Node> items) when !items.isEmpty() -> sequence(items, destination);
      case Sequence _ -> goOn(Operations.NO_VALUE, destination);
      case If branch -> branch(branch, destination);
      case Switch choice -> choice(choice, destination);
      case Loop loop -> body.loop(() -> run(loop.body()));
      case Block(Label label, Node inner) -> {
        exits.put(label, destination);
        deliver(inner, destination);
      }
      case Break(Label label, Node value) -> deliver(value, exitOf(label));
      default -> goOn(operations.value(node), destination);
    }
  }

  private Destination exitOf(Label label) {
    return Objects.requireNonNull(exits.get(label));
  }

  private void goOn(Term value, Destination destination) {
    switch (destination) {
      case Drop(Target next) -> body.jump(next);
      case Carry(Cell carrier, Target next) -> {
        body.add(new Assign(carrier, value));
        body.jump(next);
      }
      case Return() -> finish(value);
    }
  }

  private void finish(Term value) {
    Term result = value;
    if (body.owesPoll() && !effects.isLeaf(symbol)) {
      if (symbol.result().isReference()) {
        result = Term.of("pt_leave($, $)", body.caller(), value);
      } else {
        result = symbol.result().hasValue() ? body.keep(symbol.result(), value) : value;
        body.perform(Term.of("pt_poll($)", body.caller()));
      }
    }
    body.leave(symbol.result().hasValue() ? Term.of("return $", result) : Term.of("return"));
  }

  private void sequence(List<Node> items, Destination destination) {
    List<Cell> named = locals.declaresNames(items) ? locals.openScope(items) : List.of();
    if (!named.isEmpty()) {
      body.addBracket(new Open(named));
    }
    items.subList(0, items.size() - 1).forEach(this::run);
    deliver(items.getLast(), destination);
    if (!named.isEmpty()) {
      body.addBracket(new Close(named));
    }
  }

  private void branch(If branch, Destination destination) {
    Destination plainExit =
        branch.otherwise() instanceof Break(Label label, Node value) && Ir.isNothing(value)
            ? exitOf(label)
            : Ir.isNothing(branch.otherwise()) ? destination : new Return();
    if (plainExit instanceof Drop(Target next)) {
      jumpWhen(false, branch.condition(), next);
      deliver(branch.then(), destination);
      return;
    }
    Target otherwise = body.newTarget();
    jumpWhen(false, branch.condition(), otherwise);
    deliver(branch.then(), destination);
    body.mark(otherwise);
    deliver(branch.otherwise(), destination);
  }

  /** Jumps if a condition has the given truth, and else goes on. */
  private void jumpWhen(boolean truth, Node condition, Target target) {
    switch (condition) {
      case Not(Node operand) -> jumpWhen(!truth, operand, target);
      case IntConstant(_, long value) -> {
        if (truth == (value != 0)) {
          body.jump(target);
        }
      }
      case If(var type, Node first, Node then, Node otherwise) when type == BOOL -> {
        Target second = body.newTarget();
        Target next = body.newTarget();
        jumpWhen(false, first, second);
        jumpWhen(truth, then, target);
        body.jump(next);
        body.mark(second);
        jumpWhen(truth, otherwise, target);
        body.mark(next);
      }
      default -> body.jumpIf(Term.of(truth ? "$" : "!$", operations.value(condition)), target);
    }
  }

  private void choice(Switch choice, Destination destination) {
    List<Target> arms = new ArrayList<>();
    choice.arms().forEach(_ -> arms.add(body.newTarget()));
    body.select(operations.value(choice.key()), choice.keys(), arms);
    goOn(Operations.NO_VALUE, destination);
    for (int i = 0; i < arms.size(); i++) {
      body.mark(arms.get(i));
      deliver(choice.arms().get(i), destination);
    }
  }
}

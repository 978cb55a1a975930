package penta.lang.funk.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.FUNCTION;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.If;
import penta.ir.Primitive;
import penta.ir.Steps;
import penta.ir.Symbol;
import penta.lang.funk.runtime.Worker;
import penta.source.Span;

/**
 * The ways to run one {@code async} block.
 *
 * @param sizes the last argument, if the block checks the sizes of its result
 */
record BlockCall(
    UnitBuilder unit, Symbol code, List<Captured> captures, Optional<Node> sizes, Span span) {
  /** Returns the result of running the block here and now. */
  Node runInline() {
    List<Node> arguments = new ArrayList<>();
    captures.forEach(captured -> arguments.addAll(captured.inlineArguments()));
    sizes.ifPresent(arguments::add);
    return new Call(code, arguments, false, span);
  }

  /** Lets the scheduler choose between running the block inline and making it a task. */
  StatementLowering.Result start(Steps steps) {
    Node site = Ir.int32(unit.newBlockSite());
    Cell value = Frame.declareBlank("value", code.result(), steps);
    Cell task = Frame.declareBlank("task", Types.TASK, steps);
    Node enter = Ir.call(Primitive.of(Worker.class, "enterInline", BOOL, INT32), null, site);
    Node leave = Ir.call(Primitive.of(Worker.class, "leaveInline", VOID), null);
    Node fork =
        Ir.call(
            Primitive.of(Worker.class, "fork", Types.TASK, FUNCTION, INT32), span, closure(), site);
    steps.add(new If(VOID, enter, Ir.sequence(value.store(runInline()), leave), task.store(fork)));
    return new StatementLowering.Result(value.load(), Optional.of(task.load()));
  }

  private Node closure() {
    List<Node> arguments = new ArrayList<>();
    captures.forEach(captured -> arguments.addAll(captured.taskArguments()));
    sizes.ifPresent(arguments::add);
    return unit.deferredCall(code, arguments);
  }
}

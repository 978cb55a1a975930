package penta.debug;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.FUNCTION;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.NEVER;
import static penta.ir.Type.Basic.TEXT;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penta.debug.SourceMap.Variable;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.If;
import penta.ir.Node.Sequence;
import penta.ir.Primitive;
import penta.ir.Program;
import penta.ir.Steps;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Unit;
import penta.ir.Variable.Local;
import penta.source.Span;

/**
 * Replaces the notes of a program by calls of the {@link Probes}. A function without notes is the
 * compiler's own, and stays as it is.
 */
public final class Instrumentation {
  private static final Type FRAME = new Type.Opaque(Frame.class);
  private static final Primitive ENTER = Primitive.of(Probes.class, "enter", FRAME, TEXT, FUNCTION);
  private static final Primitive LEAVE = Primitive.of(Probes.class, "leave", VOID, FRAME);
  private static final Primitive STEP = Primitive.of(Probes.class, "step", VOID, FRAME, INT32);
  private static final Primitive PERFORM =
      Primitive.of(Probes.class, "perform", VOID, FRAME, INT32);
  private static final Primitive STEP_ASIDE = Primitive.of(Probes.class, "stepAside", VOID, FRAME);
  private static final Primitive DEFINE_GLOBAL =
      Primitive.of(Probes.class, "defineGlobal", VOID, FRAME, INT32);
  private static final Primitive STAYS =
      Primitive.of(Probes.class, "staysForTailCall", BOOL, FRAME);

  private final SourceMap map;
  private final String unit;
  private final Function function;
  private final Local frame = new Local("frame", FRAME);
  private final HeapVariables variables;

  /** The labels of the blocks whose value is the function's result. */
  private final Set<Label> exits = new HashSet<>();

  private @Nullable Variable scope;

  private Instrumentation(SourceMap map, String unit, Function function) {
    this.map = map;
    this.unit = unit;
    this.function = function;
    this.variables = new HeapVariables(function);
  }

  /** Instruments a program, and adds to {@code map} what its probes will refer to. */
  public static Program run(Program program, SourceMap map) {
    return new Program(program.units().stream().map(unit -> run(unit, map)).toList());
  }

  private static Unit run(Unit unit, SourceMap map) {
    List<Function> functions = new ArrayList<>();
    for (Function function : unit.functions()) {
      if (Trees.any(function.body(), node -> node instanceof Node.Note)) {
        functions.addAll(new Instrumentation(map, unit.name(), function).instrument());
      } else {
        functions.add(function);
      }
    }
    return unit.withFunctions(functions);
  }

  private List<Function> instrument() {
    Node body =
        function.symbol().result().hasValue()
            ? result(function.body())
            : leaveAfter(visit(function.body()));
    Steps steps = new Steps();
    Node reader = variables.allocate(steps);
    Node name = new Node.TextConstant(function.symbol().name());
    steps.add(new Node.Declare(frame, Ir.call(ENTER, null, name, reader)));
    return List.of(function.withBody(steps.endWith(variables.relocate(body))), variables.reader());
  }

  /** Instruments a node whose value is the function's result, so that each way out leaves. */
  private Node result(Node node) {
    return switch (node) {
      case Sequence sequence -> sequence(sequence, true);
      case If(Type type, Node condition, Node then, Node otherwise) ->
          new If(type, visit(condition), result(then), result(otherwise));
      case Block(Label label, Node body) -> {
        exits.add(label);
        yield new Block(label, result(body));
      }
      default -> Trees.isTailCall(node) ? tailCall(node) : leaveAfter(visit(node));
    };
  }

  private Node visit(Node node) {
    return switch (node) {
      case Node.Step(Span span) ->
          probe(STEP, map.addStatement(unit, function.symbol().name(), span, scope));
      case Node.Name note -> name(note);
      case Sequence sequence -> sequence(sequence, false);
      case Break(Label label, Node value) when exits.contains(label) ->
          new Break(label, result(value));
      case Call _, CallClosure _ -> operation(node);
      default -> spanOf(node) != null ? operation(node) : Trees.mapChildren(node, this::visit);
    };
  }

  private Node sequence(Sequence sequence, boolean isResult) {
    Variable outer = scope;
    List<Node> items = new ArrayList<>();
    for (Node item : sequence.items()) {
      boolean isLast = items.size() == sequence.items().size() - 1;
      items.add(isResult && isLast ? result(item) : visit(item));
    }
    scope = outer;
    return new Sequence(sequence.type(), items);
  }

  private Node name(Node.Name note) {
    Variable variable = map.addVariable(unit, note, scope);
    variables.add(variable);
    if (note.reach() == Node.Reach.GLOBAL) {
      return probe(DEFINE_GLOBAL, variable.number());
    }
    scope = variable;
    return Ir.NOTHING;
  }

  private Node operation(Node node) {
    Steps steps = new Steps();
    Node ready = prepare(node, steps);
    return steps.endWith(ready);
  }

  /** Evaluates the operands, which may move the frame, and then moves it to the operation. */
  private Node prepare(Node operation, Steps steps) {
    List<Node> operands = new ArrayList<>();
    for (Node operand : Trees.children(operation)) {
      Node value = visit(operand);
      if (value.type() == NEVER) {
        return new Sequence(operation.type(), List.of(value));
      }
      operands.add(steps.keep("operand", value));
    }
    Span span = spanOf(operation);
    steps.add(
        span == null ? probe(STEP_ASIDE) : probe(PERFORM, map.addOperation(unit, span, scope)));
    return Trees.withChildren(operation, operands);
  }

  private Node tailCall(Node call) {
    Steps steps = new Steps();
    Node ready = prepare(call, steps);
    if (!Trees.isTailCall(ready)) {
      return steps.endWith(ready);
    }
    return steps.endWith(
        new If(call.type(), probe(STAYS), leaveAfter(Trees.asOrdinaryCall(ready)), ready));
  }

  private Node leaveAfter(Node last) {
    if (last.type() == NEVER) {
      return last;
    }
    if (last.type() == VOID) {
      return Ir.sequence(last, probe(LEAVE));
    }
    Steps steps = new Steps();
    Node result = steps.keep("result", last);
    steps.add(probe(LEAVE));
    return steps.endWith(result);
  }

  private Node probe(Primitive probe) {
    return Ir.call(probe, null, new Node.Load(frame));
  }

  private Node probe(Primitive probe, int number) {
    return Ir.call(probe, null, new Node.Load(frame), Ir.int32(number));
  }

  private static @Nullable Span spanOf(Node node) {
    return switch (node) {
      case Call call -> call.span();
      case CallClosure call -> call.span();
      case Node.CallPrimitive call -> call.span();
      case Node.Unbox unbox -> unbox.span();
      default -> null;
    };
  }
}

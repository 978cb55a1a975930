package penta.lang.funk.lower;

import static penta.ir.Type.Basic.INT64;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.DoubleConstant;
import penta.ir.Node.IntConstant;
import penta.ir.Steps;
import penta.ir.Symbol;
import penta.lang.funk.check.Builtin;
import penta.lang.funk.check.FunkType;
import penta.lang.funk.check.Routine;
import penta.lang.funk.check.Term;

/** Lowers the expressions of one routine. */
final class ExpressionLowering {
  private final Frame frame;
  private final RoutineLowering routines;

  ExpressionLowering(Frame frame, RoutineLowering routines) {
    this.frame = frame;
    this.routines = routines;
  }

  /** Returns a value that the receiver may keep. */
  Node value(Term term) {
    return switch (term) {
      case Term.Constant(FunkType type, long value) ->
          new IntConstant(Types.of(type), type == FunkType.Basic.CHAR ? (byte) value : value);
      case Term.Real(double value) -> new DoubleConstant(value);
      case Term.Text(String bytes) -> ArrayLowering.string(bytes);
      case Term.Zero zero -> ArrayLowering.zero(zero.type(), List.of(), zero.span());
      case Term.ArrayLiteral literal -> ArrayLowering.literal(literal, this);
      case Term.FunctionLiteral literal -> routines.literal(literal.routine());
      case Term.Async block -> routines.block(block, Optional.empty()).runInline();
      case Term.Path path ->
          frame
              .freshFunction(path.binding())
              .orElseGet(() -> Values.keep(read(path), frame.transfers().of(path), isLent(path)));
      case Term.Element element -> element(element);
      case Term.Unary unary -> OperatorLowering.unary(unary.operator(), value(unary.operand()));
      case Term.Binary binary ->
          OperatorLowering.binary(
              binary.operator(), value(binary.left()), value(binary.right()), binary.span());
      case Term.Call call -> call(call);
      case Term.BuiltinCall call -> builtin(call);
    };
  }

  /** Returns a value for a call: the value itself, then whether it is lent if that can be. */
  List<Node> argument(Term term) {
    if (term instanceof Term.Path path && frame.freshFunction(path.binding()).isEmpty()) {
      return Values.pass(read(path), frame.transfers().of(path), isLent(path));
    }
    return Values.pass(value(term), Transfer.MOVE, Ir.FALSE);
  }

  /**
   * Evaluates the indexes of a path.
   *
   * @param outlastsStores whether they must keep their values while variables are assigned
   */
  Access access(Term.Path path, boolean outlastsStores, Steps steps) {
    List<Access.Index> indexes = new ArrayList<>();
    for (Term.Index index : path.indexes()) {
      Node value = value(index.value());
      Node kept =
          outlastsStores ? steps.keep("index", value) : Access.stable("index", value, steps);
      indexes.add(new Access.Index(kept, index.span()));
    }
    return new Access(frame.placeOf(path.binding()), path, indexes);
  }

  private Node read(Term.Path path) {
    Steps steps = new Steps();
    return steps.endWith(access(path, false, steps).read(steps));
  }

  private Node isLent(Term.Path path) {
    return frame.placeOf(path.binding()).isLent();
  }

  private Node element(Term.Element element) {
    Steps steps = new Steps();
    Node array = steps.keep("array", value(element.array()));
    Access.Index index = new Access.Index(value(element.index().value()), element.index().span());
    Node found = Types.narrow(Types.of(element.type()), Ir.element(array, index.checkedFor(array)));
    return steps.endWith(Values.keep(found, Transfer.SHARE, Ir.FALSE));
  }

  private Node builtin(Term.BuiltinCall call) {
    if (call.builtin() == Builtin.LEN && call.argument() instanceof Term.Path path) {
      Steps steps = new Steps();
      return steps.endWith(Ir.convert(INT64, access(path, false, steps).length(steps)));
    }
    return OperatorLowering.builtin(call.builtin(), value(call.argument()), call.span());
  }

  private Node call(Term.Call call) {
    if (!(call.callee() instanceof Term.Path path)) {
      return callTemporary(call);
    }
    Optional<Routine> plain = frame.unit().captures().plainFunction(path.binding());
    if (plain.isPresent()) {
      return callCode(plain.get(), List.of(), call);
    }
    if (path.binding().isSelfOf(frame.routine())) {
      return callCode(frame.routine(), List.of(frame.instance()), call);
    }
    Steps steps = new Steps();
    Access access = access(path, false, steps);
    List<Node> arguments = keptArguments(call, steps);
    return steps.endWith(invoke(access.callee(call.span(), steps), arguments, call));
  }

  private Node callCode(Routine routine, List<Node> instance, Term.Call call) {
    Steps steps = new Steps();
    List<Node> arguments = new ArrayList<>(instance);
    arguments.addAll(takenBy(call).isPresent() ? keptArguments(call, steps) : arguments(call));
    Symbol code = frame.unit().codeOf(routine).symbol();
    return steps.endWith(new Call(code, arguments, false, call.span()));
  }

  private Optional<Term.Path> takenBy(Term.Call call) {
    for (Term argument : call.arguments()) {
      if (argument instanceof Term.Path path && frame.transfers().of(path) == Transfer.TAKE) {
        return Optional.of(path);
      }
    }
    return Optional.empty();
  }

  private Node callTemporary(Term.Call call) {
    Steps steps = new Steps();
    Node function = steps.keep("callee", value(call.callee()));
    List<Node> arguments = keptArguments(call, steps);
    Node mustCopy = Values.mustCopyToCall(function, call.span());
    Node callee = Ir.ifElse(mustCopy, Values.copy(function, call.span()), function);
    return steps.endWith(invoke(callee, arguments, call));
  }

  private static Node invoke(Node callee, List<Node> arguments, Term.Call call) {
    return new CallClosure(Types.of(call.type()), callee, arguments, false, call.span());
  }

  private List<Node> arguments(Term.Call call) {
    List<Node> arguments = new ArrayList<>();
    for (Term argument : call.arguments()) {
      arguments.addAll(argument(argument));
    }
    return arguments;
  }

  /** Evaluates the arguments now, since the function is only fetched after them. */
  private List<Node> keptArguments(Term.Call call, Steps steps) {
    List<Node> kept = new ArrayList<>();
    for (Node argument : arguments(call)) {
      kept.add(argument instanceof IntConstant ? argument : steps.keep("argument", argument));
    }
    takenBy(call).ifPresent(element -> access(element, false, steps).release(steps));
    return kept;
  }
}

package penta.backend.c.emit;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.NEVER;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import penta.backend.c.emit.Instruction.Assign;
import penta.backend.c.emit.Instruction.Define;
import penta.backend.c.emit.Term.Cell;
import penta.backend.c.emit.Term.Collecting;
import penta.ir.Ir;
import penta.ir.NativeRuntime;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Binary;
import penta.ir.Node.Block;
import penta.ir.Node.Box;
import penta.ir.Node.Break;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Cast;
import penta.ir.Node.Compare;
import penta.ir.Node.Convert;
import penta.ir.Node.Declare;
import penta.ir.Node.GetElement;
import penta.ir.Node.GetField;
import penta.ir.Node.If;
import penta.ir.Node.IntConstant;
import penta.ir.Node.IsInteger;
import penta.ir.Node.Length;
import penta.ir.Node.Load;
import penta.ir.Node.Loop;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;
import penta.ir.Node.Not;
import penta.ir.Node.Once;
import penta.ir.Node.Sequence;
import penta.ir.Node.SetField;
import penta.ir.Node.Store;
import penta.ir.Node.Switch;
import penta.ir.Node.TextConstant;
import penta.ir.Node.Unbox;
import penta.ir.Node.Wrap;
import penta.ir.Operator;
import penta.ir.Primitive;
import penta.ir.RecordType.Field;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;
import penta.source.Span;

/**
 * Writes the nodes that are not control flow.
 *
 * <p>C evaluates operands in any order. So whatever has an effect or can fail becomes a statement
 * of its own, and the term that stands for a node's value is always <em>plain</em>: it at most
 * reads and allocates. It must be used before the next statement, or else be kept in a cell.
 */
final class Operations {
  /** Stands for the value of a node that has none. */
  static final Term NO_VALUE = Term.of("0");

  /** C compilers limit the nesting of an expression. */
  private static final int DEEPEST_TERM = 12;

  private final UnitContext unit;
  private final Body body;
  private final Locals locals;
  private final Function<Node, Term> control;
  private final IdentityHashMap<Node, Boolean> plainNodes = new IdentityHashMap<>();

  Operations(UnitContext unit, Body body, Locals locals, Function<Node, Term> control) {
    this.unit = unit;
    this.body = body;
    this.locals = locals;
    this.control = control;
  }

  /** Writes the statements that a node needs, and returns the term for its value. */
  Term value(Node node) {
    Term value =
        switch (node) {
          case Sequence _, If _, Switch _, Block _, Loop _, Break _ -> control.apply(node);
          case Node.Statement statement -> statement(statement);
          case Call call -> call(call, Collecting.MAYBE);
          case CallClosure call -> callClosure(call, Collecting.MAYBE);
          case CallPrimitive call when Effects.isSettling(call.primitive()) -> settle(call);
          case CallPrimitive call -> primitive(call.primitive(), call.arguments(), call.span());
          case Unbox unbox -> primitive(unbox.conversion(), List.of(unbox.operand()), unbox.span());
          case ArrayOf array when array.type().equals(Ir.DYNAMICS) ->
              newArray(operands(array.elements()));
          case NewClosure closure -> newClosure(closure);
          default -> plain(node);
        };
    if (unit.effects().allocates(node)) {
      body.noteAllocation(node instanceof CallPrimitive call ? call.span() : null);
    }
    return value.depth() > DEEPEST_TERM ? body.keep(node.type(), value) : value;
  }

  private Term plain(Node node) {
    return switch (node) {
      case IntConstant(Type type, long value) -> Term.of(Literals.integer(type, value));
      case Box(IntConstant(_, long value)) -> Term.of(Literals.integer(INT64, 2 * value + 1));
      case TextConstant(String text) -> Term.of(unit.tables().text(text));
      case Once(CallPrimitive(var maker, var arguments, _))
          when maker.result().equals(Ir.BYTES)
              && arguments.getFirst() instanceof TextConstant(String bytes) ->
          Term.of(unit.tables().bytes(bytes));
      case Load(Local local) -> locals.cellOf(local);
      case Load(Global global) -> Term.of(unit.names().of(global));
      case Cast(_, Node operand) -> value(operand);
      default -> Term.of(templateOf(node), operands(Trees.children(node)));
    };
  }

  private static String templateOf(Node node) {
    return switch (node) {
      case Binary binary when isNarrowDivision(binary) ->
          binary.operator() == Operator.DIVIDE ? "PT_DIVIDE_32($, $)" : "PT_REMAINDER_32($, $)";
      case Binary binary -> Literals.template(binary.operator(), binary.type());
      case Compare compare -> Literals.template(compare.relation());
      case Not _ -> "(!$)";
      case Convert(_, Node operand) when operand.type() == BOOL -> "PT_ONE_IF($)";
      case Convert(Type type, _) -> "((" + Literals.type(type) + ") $)";
      case Wrap(int bits, _) -> "PT_WRAP(" + bits + ", $)";
      case Box _ -> "PT_BOX($)";
      case IsInteger _ -> "PT_IS_INTEGER($)";
      case GetField(_, Field field) -> {
        String read = "PT_FIELD($, " + indexOf(field) + ")";
        yield field.type().isReference() ? read : "PT_UNBOX(" + read + ")";
      }
      case GetElement element when element.type() == DYNAMIC -> "PT_FIELD($, $)";
      case Length _ -> "((int32_t) pt_length($))";
      default -> throw unsupported(node);
    };
  }

  /**
   * The C compiler does not see that a wrapped number can be divided in 32 bits, which is faster.
   */
  private static boolean isNarrowDivision(Binary binary) {
    return (binary.operator() == Operator.DIVIDE || binary.operator() == Operator.REMAINDER)
        && binary.left() instanceof Wrap(int bits, _)
        && bits < Integer.SIZE
        && binary.right() instanceof IntConstant(_, long divisor)
        && divisor == (int) divisor;
  }

  private Term statement(Node.Statement statement) {
    switch (statement) {
      case Declare(Local local, Node value) -> {
        Term initial = value(value);
        body.add(new Define(locals.declare(local), initial));
      }
      case Store(Local local, Node value) ->
          body.add(new Assign(locals.cellOf(local), value(value)));
      case Store(Global global, Node value) ->
          body.perform(Term.of(unit.names().of(global) + " = $", value(value)));
      case SetField(Node closure, Field field, Node value) -> {
        List<Term> parts = operands(List.of(closure, value));
        Term stored = boxed(field.type(), parts.getLast());
        body.perform(Term.of("pt_store($, " + indexOf(field) + ", $)", parts.getFirst(), stored));
      }
      case Node.Step(Span span) -> body.moveTo(span);
      case Node.Name _ -> {}
      default -> throw unsupported(statement);
    }
    return NO_VALUE;
  }

  // Operands

  /** Evaluates nodes in order. The value of one is kept if a later one needs statements. */
  private List<Term> operands(List<Node> nodes) {
    int lastWithStatements = nodes.size() - 1;
    while (lastWithStatements > 0 && isPlain(nodes.get(lastWithStatements))) {
      lastWithStatements--;
    }
    List<Term> terms = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      Term value = value(node);
      boolean mayChange = terms.size() < lastWithStatements && !isFixed(node, value);
      terms.add(mayChange ? body.keep(node.type(), value) : value);
    }
    return terms;
  }

  private boolean isFixed(Node node, Term value) {
    return switch (node) {
      case IntConstant _, Box(IntConstant _), TextConstant _, Once _ -> true;
      case Load(Local local) -> !locals.isEverAssigned(local);
      case Sequence sequence when sequence.type().hasValue() ->
          isFixed(sequence.items().getLast(), value);
      case Cast cast -> isFixed(cast.operand(), value);
      // Any other cell is a temporary.
      default -> value instanceof Cell || !node.type().hasValue();
    };
  }

  private boolean isPlain(Node node) {
    Boolean known = plainNodes.get(node);
    if (known == null) {
      known = isPlainItself(node) && Trees.children(node).stream().allMatch(this::isPlain);
      plainNodes.put(node, known);
    }
    return known;
  }

  private static boolean isPlainItself(Node node) {
    return switch (node) {
      case IntConstant _, TextConstant _, Once _, Load _, Cast _, Box _, Wrap _, Convert _ -> true;
      case Binary _, Node.Test _, GetField _, GetElement _, Length _ -> true;
      case CallPrimitive call -> call.primitive().pure();
      default -> false;
    };
  }

  // Objects

  /** Field 0 of a closure is its code. */
  private static int indexOf(Field captured) {
    return captured.index() + 1;
  }

  /** The collector must be able to tell what a field holds. */
  private static Term boxed(Type type, Term value) {
    return type.isReference() ? value : Term.of("PT_BOX($)", value);
  }

  private Term newArray(List<Term> elements) {
    return fill(Term.of("pt_new_array(" + elements.size() + ")"), 0, elements);
  }

  private Term newClosure(NewClosure closure) {
    if (!(closure.environment() instanceof NewRecord(var type, List<Node> values))) {
      throw unsupported(closure);
    }
    List<Term> captured = operands(values);
    type.fields()
        .forEach(
            field -> captured.set(field.index(), boxed(field.type(), captured.get(field.index()))));
    String code = unit.tables().code(closure.code(), closure.convention());
    return fill(Term.of("pt_new_closure(" + code + ", " + captured.size() + ")"), 1, captured);
  }

  private Term fill(Term allocation, int firstField, List<Term> values) {
    Cell object = body.keep(DYNAMIC, allocation);
    for (int i = 0; i < values.size(); i++) {
      body.perform(Term.of("PT_FIELD($, " + (firstField + i) + ") = $", object, values.get(i)));
    }
    return object;
  }

  // Calls

  private Term primitive(Primitive primitive, List<Node> arguments, @Nullable Span span) {
    String function = NativeRuntime.functionOf(primitive);
    List<Term> operands = operands(arguments);
    if (primitive.pure()) {
      return Term.call(function, operands);
    }
    Term call = Term.call(function, Trees.prepend(body.place(span), operands));
    Term result = resultOf(primitive.result(), call);
    if (unit.effects().allocatesMuch(primitive)) {
      body.poll();
    }
    return result;
  }

  private Term call(Call call, Collecting ifCollecting) {
    List<Term> arguments = operands(call.arguments());
    boolean mayCollect = unit.effects().mayCollect(call.callee());
    Term frame = body.frame(call.span(), mayCollect ? ifCollecting : Collecting.NEVER);
    String callee = unit.tables().callee(call.callee());
    return resultOf(call.type(), Term.call(callee, Trees.prepend(frame, arguments)));
  }

  /** The operands are the closure, its arguments, and the length of the chain of tail calls. */
  private Term callClosure(CallClosure call, Collecting collecting) {
    List<Term> operands = operands(Trees.children(call));
    Term closure = operands.getFirst();
    int count = operands.size() - 2;
    if (count > Tables.MOST_DIRECT_ARGUMENTS) {
      Term all = newArray(operands.subList(1, 1 + count));
      Term frame = body.frame(call.span(), collecting);
      return resultOf(
          DYNAMIC, Term.call("pt_apply", List.of(frame, closure, all, operands.getLast())));
    }
    Term callee = closure instanceof Cell ? closure : body.keep(DYNAMIC, closure);
    List<Term> parts =
        new ArrayList<>(List.of(callee, body.frame(call.span(), collecting), callee));
    parts.addAll(Trees.rest(operands));
    String entry = "((Entry" + count + ") pt_entry($, " + count + "))";
    return resultOf(DYNAMIC, Term.of(entry + "($, $" + ", $".repeat(count + 1) + ")", parts));
  }

  /** A debugger can still ask for the variables of a function that has made its tail call. */
  private Term settle(CallPrimitive settling) {
    Collecting collecting = unit.isForDebugger() ? Collecting.MAYBE : Collecting.MAYBE_AT_THE_END;
    Node tailCall = settling.arguments().getFirst();
    Term result =
        switch (tailCall) {
          case Call call -> call(call, collecting);
          case CallClosure call -> callClosure(call, collecting);
          default -> throw unsupported(settling);
        };
    if (unit.effects().allocates(tailCall)) {
      body.noteAllocation(null);
    }
    Term chain = value(settling.arguments().getLast());
    String macro = settling.type() == INT64 ? "PT_SETTLE_INTEGER" : "PT_SETTLE";
    Term frame = body.frame(null, collecting);
    return resultOf(settling.type(), Term.call(macro, List.of(frame, result, chain)));
  }

  private Term resultOf(Type type, Term call) {
    if (type.hasValue()) {
      return body.keep(type, call);
    }
    if (type == NEVER) {
      body.leave(call);
    } else {
      body.perform(call);
    }
    return NO_VALUE;
  }

  private static IllegalArgumentException unsupported(Node node) {
    String kind = node.getClass().getSimpleName();
    return new IllegalArgumentException("no C for this " + kind + " of type " + node.type());
  }
}

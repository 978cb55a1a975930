package penta.backend.jvm.emit;

import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;
import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.NEVER;
import static penta.ir.Type.Basic.VOID;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import penta.backend.jvm.emit.Flow.Target;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Label;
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
import penta.ir.Node.DoubleConstant;
import penta.ir.Node.GetElement;
import penta.ir.Node.GetField;
import penta.ir.Node.If;
import penta.ir.Node.IntConstant;
import penta.ir.Node.IsInteger;
import penta.ir.Node.Length;
import penta.ir.Node.Load;
import penta.ir.Node.Loop;
import penta.ir.Node.NewArray;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;
import penta.ir.Node.Not;
import penta.ir.Node.Null;
import penta.ir.Node.Once;
import penta.ir.Node.Sequence;
import penta.ir.Node.SetElement;
import penta.ir.Node.SetField;
import penta.ir.Node.Store;
import penta.ir.Node.Switch;
import penta.ir.Node.TextConstant;
import penta.ir.Node.Unbox;
import penta.ir.Node.Wrap;
import penta.ir.Primitive;
import penta.ir.RecordType.Field;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;
import penta.runtime.Int;
import penta.source.Span;

/** Writes the code of one method. Each node leaves its value, if it has one, on the stack. */
final class MethodWriter {
  private static final ClassDesc INT = Layout.describe(Int.class);
  private static final MethodTypeDesc BOX = MethodTypeDesc.of(INT, CD_long);

  private final CodeBuilder code;
  private final Part part;
  private final Layout layout;
  private final Flow flow;

  /** The function being written, or null for the method that computes the constants. */
  private final @Nullable Function function;

  private final boolean hasLoops;
  private final Map<Local, Integer> slots = new HashMap<>();
  private final Map<Label, Target> exits = new HashMap<>();
  private int freeSlot;
  private int line = Site.NONE;

  private MethodWriter(CodeBuilder code, Part part, @Nullable Function function) {
    this.code = code;
    this.part = part;
    this.layout = part.layout();
    this.flow = new Flow(code);
    this.function = function;
    this.hasLoops = function != null && function.contents().hasLoops();
  }

  static void writeFunction(CodeBuilder code, Part part, Function function) {
    MethodWriter writer = new MethodWriter(code, part, function);
    function.parameters().forEach(writer::allocate);
    code.lineNumber(Site.NONE);
    writer.branch(function.body(), function.symbol().result());
    writer.flow.returnValue(Layout.kind(function.symbol().result()));
  }

  static void writeConstants(CodeBuilder code, Part part) {
    MethodWriter writer = new MethodWriter(code, part, null);
    for (Map.Entry<Node, String> constant : part.constants().entrySet()) {
      Node value = constant.getKey();
      writer.write(value);
      code.putstatic(part.self(), constant.getValue(), part.layout().classOf(value.type()));
    }
    code.return_();
  }

  private void write(Node node) {
    if (!flow.isReachable()) {
      return;
    }
    switch (node) {
      case Load _, IntConstant _ -> operation(node);
      case Once(Node value) -> constant(value);
      case Box(IntConstant _) when function != null -> constant(node);
      case Declare(Local local, Node value) -> {
        write(value);
        code.storeLocal(Layout.kind(local.type()), allocate(local));
      }
      case Compare _, Not _ -> conditional(new If(BOOL, node, Ir.TRUE, Ir.FALSE));
      case ArrayOf array -> arrayOf(array);
      case Sequence sequence -> sequence(sequence);
      case If branch -> conditional(branch);
      case Switch choice -> choice(choice);
      case Block block -> block(block);
      case Loop loop -> loop(loop);
      case Break(Label label, Node value) -> {
        branch(value, label.type());
        flow.jump(endOf(label));
      }
      default -> {
        operands(Trees.children(node));
        if (flow.isReachable()) {
          operation(node);
        }
      }
    }
  }

  /** Writes what a node does once its operands are on the stack. */
  private void operation(Node node) {
    switch (node) {
      case IntConstant(Type type, long value) when type == INT64 -> code.loadConstant(value);
      case IntConstant(_, long value) -> code.loadConstant((int) value);
      case DoubleConstant(double value) -> code.loadConstant(value);
      case TextConstant(String value) -> Instructions.text(code, value);
      case Null _ -> code.aconst_null();
      case Load(Local local) -> code.loadLocal(Layout.kind(local.type()), slotOf(local));
      case Store(Local local, _) -> code.storeLocal(Layout.kind(local.type()), slotOf(local));
      case Load(Global global) -> global(Opcode.GETSTATIC, global);
      case Store(Global global, _) -> global(Opcode.PUTSTATIC, global);
      case Binary binary -> Instructions.binary(code, binary.operator(), binary.type());
      case Convert(Type type, Node operand) ->
          code.conversion(Layout.kind(operand.type()), Layout.kind(type));
      case Wrap wrap -> Instructions.wrap(code, wrap.bits());
      case Box _ -> code.invokestatic(INT, "of", BOX);
      case Unbox unbox -> primitive(unbox.conversion(), unbox.span());
      case IsInteger _ -> code.instanceOf(INT);
      case Cast cast -> cast(cast.type());
      case NewRecord made -> newRecord(made);
      case GetField get -> field(Opcode.GETFIELD, get.field());
      case SetField set -> field(Opcode.PUTFIELD, set.field());
      case NewArray made -> Instructions.newArray(code, layout, made.type().element());
      case GetElement get -> code.arrayLoad(Layout.kind(get.type()));
      case SetElement set ->
          code.arrayStore(Layout.kind(((Type.Array) set.array().type()).element()));
      case Length _ -> code.arraylength();
      case Call call -> call(call);
      case CallClosure call -> callClosure(call);
      case CallPrimitive call -> primitive(call.primitive(), call.span());
      case NewClosure closure -> {
        layout.addClosure(closure);
        cast(closure.type());
      }
      default -> throw new IllegalArgumentException("not an operation: " + node.getClass());
    }
    if (node.type() == NEVER) {
      flow.neverReturns();
    }
  }

  /**
   * Leaves the values of some nodes on the stack. HotSpot can only switch a running loop over to
   * compiled code while the stack is empty, so operands wait in locals while a later one loops.
   */
  private void operands(List<Node> nodes) {
    if (hasLoops && nodes.size() > 1 && anyContainsLoop(nodes.subList(1, nodes.size()))) {
      int firstFree = freeSlot;
      inLocals(nodes).forEach(this::write);
      freeSlot = firstFree;
    } else {
      for (int i = 0; i < nodes.size(); i++) {
        write(nodes.get(i));
      }
    }
  }

  /** Evaluates nodes into new locals, and returns the loads of those. */
  private List<Node> inLocals(List<Node> nodes) {
    List<Node> loads = new ArrayList<>();
    for (Node node : nodes) {
      Local waiting = new Local("operand", node.type());
      write(node.type() == NEVER ? node : new Declare(waiting, node));
      loads.add(new Load(waiting));
    }
    return loads;
  }

  private static boolean anyContainsLoop(List<Node> nodes) {
    return containsLoop(new Sequence(VOID, nodes));
  }

  private static boolean containsLoop(Node node) {
    return Trees.any(node, part -> part instanceof Loop);
  }

  private int allocate(Local local) {
    int slot = freeSlot;
    slots.put(local, slot);
    freeSlot += Layout.kind(local.type()).slotSize();
    return slot;
  }

  private int slotOf(Local local) {
    return Objects.requireNonNull(slots.get(local), local.name());
  }

  // Data

  private void constant(Node value) {
    if (function == null) {
      write(value);
    } else {
      code.getstatic(part.self(), part.fieldFor(value), layout.classOf(value.type()));
    }
  }

  private void global(Opcode access, Global global) {
    Layout.Member member = layout.memberOf(global);
    code.fieldAccess(access, member.owner(), member.name(), layout.classOf(global.type()));
  }

  private void field(Opcode access, Field field) {
    ClassDesc owner = layout.classOf(field.owner());
    code.fieldAccess(access, owner, Layout.fieldName(field), layout.classOf(field.type()));
  }

  private void cast(Type type) {
    if (type != DYNAMIC) {
      code.checkcast(layout.classOf(type));
    }
  }

  private void newRecord(NewRecord made) {
    ClassDesc type = layout.classOf(made.type());
    if (made.values().isEmpty()) {
      code.new_(type).dup().invokespecial(type, INIT_NAME, MTD_void);
    } else {
      code.invokestatic(type, TypeWriter.FACTORY, layout.factoryType(made.type()));
    }
  }

  private void arrayOf(ArrayOf array) {
    int firstFree = freeSlot;
    List<Node> elements = array.elements();
    if (hasLoops && anyContainsLoop(elements)) {
      elements = inLocals(elements);
    }
    code.loadConstant(elements.size());
    Instructions.newArray(code, layout, array.type().element());
    for (int i = 0; i < elements.size(); i++) {
      code.dup().loadConstant(i);
      write(elements.get(i));
      code.arrayStore(Layout.kind(array.type().element()));
    }
    freeSlot = firstFree;
  }

  // Calls

  private void call(Call call) {
    markSite(call.span());
    Layout.Member member = layout.memberOf(call.callee());
    code.invokestatic(member.owner(), member.name(), layout.methodType(call.callee()));
  }

  private void callClosure(CallClosure call) {
    markSite(call.span());
    if (call.callee().type() instanceof Type.Closure type) {
      MethodTypeDesc methodType = layout.methodType(type.signature());
      code.invokevirtual(layout.classOf(type), TypeWriter.TYPED_CALL, methodType);
    } else {
      int withoutChain = call.arguments().size() - 1;
      code.invokevirtual(Layout.CLOSURE, TypeWriter.CALL, layout.callType(withoutChain));
    }
  }

  private void primitive(Primitive primitive, @Nullable Span span) {
    markSite(span);
    code.invokestatic(part.entryFor(primitive, code.constantPool()));
  }

  private void markSite(@Nullable Span span) {
    int next =
        span == null || function == null
            ? Site.NONE
            : part.addSite(new Site(function.symbol().name(), span));
    if (next != line) {
      code.lineNumber(next);
      line = next;
    }
  }

  // Control

  /** Writes a node whose value is that of its parent, which has {@code type}. */
  private void branch(Node node, Type type) {
    write(node);
    if (type == VOID && flow.isReachable()) {
      Instructions.drop(code, node.type());
    }
  }

  private void sequence(Sequence sequence) {
    int firstFree = freeSlot;
    List<Node> items = sequence.items();
    for (int i = 0; i < items.size(); i++) {
      branch(items.get(i), i == items.size() - 1 ? sequence.type() : VOID);
    }
    freeSlot = firstFree;
  }

  private void conditional(If branch) {
    if (branch.then() instanceof Break(Label label, Node value) && Ir.isNothing(value)) {
      jumpIf(branch.condition(), true, endOf(label));
      branch(branch.otherwise(), branch.type());
    } else if (branch.otherwise() instanceof Break(Label label, Node value)
        && Ir.isNothing(value)) {
      jumpIf(branch.condition(), false, endOf(label));
      branch(branch.then(), branch.type());
    } else {
      Target otherwise = flow.newTarget();
      Target end = flow.newTarget();
      jumpIf(branch.condition(), false, otherwise);
      branch(branch.then(), branch.type());
      if (!Ir.isNothing(branch.otherwise())) {
        flow.jump(end);
      }
      flow.place(otherwise);
      branch(branch.otherwise(), branch.type());
      flow.place(end);
    }
  }

  private Target endOf(Label label) {
    return Objects.requireNonNull(exits.get(label), label.name());
  }

  /** Jumps if a condition is {@code wanted}, and otherwise goes on, without making it a value. */
  private void jumpIf(Node condition, boolean wanted, Target target) {
    switch (condition) {
      case IntConstant(_, long truth) -> {
        if ((truth != 0) == wanted) {
          flow.jump(target);
        }
      }
      case Not(Node operand) -> jumpIf(operand, !wanted, target);
      case Compare compare -> jumpIfCompares(compare, wanted, target);
      case If(_, Node first, Node then, IntConstant(_, long otherwise)) ->
          jumpIfEither(first, false, otherwise != 0, then, wanted, target);
      case If(_, Node first, IntConstant(_, long then), Node otherwise) ->
          jumpIfEither(first, true, then != 0, otherwise, wanted, target);
      default -> {
        write(condition);
        flow.branch(wanted ? Opcode.IFNE : Opcode.IFEQ, target);
      }
    }
  }

  /**
   * For a condition that is {@code known} if {@code first} is {@code decisive}, else {@code rest}.
   */
  private void jumpIfEither(
      Node first, boolean decisive, boolean known, Node rest, boolean wanted, Target target) {
    Target skip = flow.newTarget();
    jumpIf(first, decisive, known == wanted ? target : skip);
    jumpIf(rest, wanted, target);
    flow.place(skip);
  }

  private void jumpIfCompares(Compare compare, boolean wanted, Target target) {
    Node left = compare.left();
    Node right = compare.right();
    // An integer need not be boxed to be compared with a dynamic value.
    if (left.type() == DYNAMIC && right instanceof Box box) {
      right = box.operand();
    } else if (right.type() == DYNAMIC && left instanceof Box box) {
      left = box.operand();
    }
    operands(List.of(left, right));
    if (flow.isReachable()) {
      Opcode test =
          Instructions.compare(code, compare.relation(), left.type(), right.type(), wanted);
      flow.branch(test, target);
    }
  }

  private void choice(Switch choice) {
    List<Target> arms = new ArrayList<>();
    choice.arms().forEach(_ -> arms.add(flow.newTarget()));
    Target end = flow.newTarget();
    write(choice.key());
    flow.select(choice.keys(), arms, end);
    for (int i = 0; i < arms.size(); i++) {
      flow.place(arms.get(i));
      branch(choice.arms().get(i), VOID);
      flow.jump(end);
    }
    flow.place(end);
  }

  private void block(Block block) {
    Target end = flow.newTarget();
    exits.put(block.label(), end);
    branch(block.body(), block.type());
    flow.place(end);
  }

  private void loop(Loop loop) {
    Target start = flow.newTarget();
    flow.place(start);
    markLoop(loop);
    branch(loop.body(), VOID);
    markLoop(loop);
    flow.jump(start);
  }

  /**
   * A thread without polls is seen at either end of the jump back, when Ctrl-C asks where it is.
   */
  private void markLoop(Loop loop) {
    if (loop.span() != null && flow.isReachable()) {
      markSite(loop.span());
    }
  }
}

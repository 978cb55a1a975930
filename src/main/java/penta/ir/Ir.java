package penta.ir;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.BYTE;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.NEVER;
import static penta.ir.Type.Basic.TEXT;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.ir.Node.Binary;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Convert;
import penta.ir.Node.Declare;
import penta.ir.Node.GetElement;
import penta.ir.Node.If;
import penta.ir.Node.IntConstant;
import penta.ir.Node.Length;
import penta.ir.Node.Load;
import penta.ir.Node.Loop;
import penta.ir.Node.Once;
import penta.ir.Node.Sequence;
import penta.ir.Node.TextConstant;
import penta.ir.Variable.Local;
import penta.runtime.Boxes;
import penta.runtime.Checks;
import penta.runtime.Constants;
import penta.source.Span;

/** Builds nodes: works out their types, and composes the idioms that several languages need. */
public final class Ir {
  public static final Node NOTHING = new Sequence(VOID, List.of());
  public static final Node TRUE = new IntConstant(BOOL, 1);
  public static final Node FALSE = new IntConstant(BOOL, 0);
  public static final Type.Array BYTES = new Type.Array(BYTE);
  public static final Type.Array DYNAMICS = new Type.Array(DYNAMIC);

  private static final Primitive BYTES_OF = Primitive.pure(Constants.class, "bytes", BYTES, TEXT);

  private Ir() {}

  public static boolean isNothing(Node node) {
    return node instanceof Sequence sequence && sequence.items().isEmpty();
  }

  public static Node int32(int value) {
    return new IntConstant(INT32, value);
  }

  public static Node int64(long value) {
    return new IntConstant(INT64, value);
  }

  public static Node bool(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** Returns a constant array of bytes, which every evaluation shares and none may change. */
  public static Node bytes(byte[] value) {
    return new Once(call(BYTES_OF, null, new TextConstant(new String(value, ISO_8859_1))));
  }

  public static Node binary(Operator operator, Node left, Node right) {
    return new Binary(left.type() == NEVER ? right.type() : left.type(), operator, left, right);
  }

  /** Divides integers, or takes their remainder, and fails at {@code span} if the divisor is 0. */
  public static Node divide(Operator operator, Node dividend, Node divisor, @Nullable Span span) {
    if (divisor instanceof IntConstant(_, long value) && value != 0) {
      return binary(operator, dividend, divisor);
    }
    Primitive check = Primitive.of(Checks.class, "divisor", divisor.type(), divisor.type());
    return binary(operator, dividend, call(check, span, divisor));
  }

  public static Node convert(Type type, Node operand) {
    return operand.type().equals(type) ? operand : new Convert(type, operand);
  }

  /**
   * Makes a reference of any value, by putting a number or a boolean in one of the {@link Boxes}.
   */
  public static Node anyValue(Node value) {
    return value.type().isReference()
        ? value
        : call(Primitive.pure(Boxes.class, "box", DYNAMIC, value.type()), null, value);
  }

  /** Evaluates {@code right} only if {@code left} is true. */
  public static Node and(Node left, Node right) {
    return new If(BOOL, left, right, FALSE);
  }

  /** Evaluates {@code right} only if {@code left} is false. */
  public static Node or(Node left, Node right) {
    return new If(BOOL, left, TRUE, right);
  }

  public static Node element(Node array, Node index) {
    return new GetElement(((Type.Array) array.type()).element(), array, index);
  }

  /**
   * Gives an {@code INT64} index as an {@code INT32}, or fails if the array has no such element.
   */
  public static Node checkedIndex(Local array, Node index, Span span) {
    Primitive check = Primitive.of(Checks.class, "index", INT32, INT64, INT32);
    return call(check, span, index, new Length(new Load(array)));
  }

  public static Node call(Primitive primitive, @Nullable Span span, Node... arguments) {
    return new CallPrimitive(primitive, List.of(arguments), span);
  }

  public static Node sequence(Node... items) {
    return sequence(List.of(items));
  }

  /** Returns a sequence that has the value of its last item. */
  public static Node sequence(List<Node> items) {
    if (items.size() == 1 && !(items.getFirst() instanceof Declare)) {
      return items.getFirst();
    }
    return items.isEmpty() ? NOTHING : new Sequence(items.getLast().type(), List.copyOf(items));
  }

  /** Returns a conditional of the type that both branches fit, or a statement if there is none. */
  public static Node ifElse(Node condition, Node then, Node otherwise) {
    return new If(join(then.type(), otherwise.type()), condition, then, otherwise);
  }

  public static Node when(Node condition, Node then) {
    return new If(VOID, condition, then, NOTHING);
  }

  /** Leaves a block that has no value. */
  public static Node exit(Label label) {
    return new Break(label, NOTHING);
  }

  public static Node whileLoop(Node condition, Node body, @Nullable Span span) {
    Label done = new Label("done", VOID);
    return new Block(done, new Loop(new If(VOID, condition, body, exit(done)), span));
  }

  public static List<Node> loads(List<Local> locals) {
    List<Node> loads = new ArrayList<>(locals.size());
    for (Local local : locals) {
      loads.add(new Load(local));
    }
    return loads;
  }

  public static List<Type> typesOf(List<Local> locals) {
    List<Type> types = new ArrayList<>(locals.size());
    for (Local local : locals) {
      types.add(local.type());
    }
    return types;
  }

  private static Type join(Type one, Type other) {
    if (one.fits(other)) {
      return other;
    }
    if (other.fits(one)) {
      return one;
    }
    return one.isReference() && other.isReference() ? DYNAMIC : VOID;
  }
}

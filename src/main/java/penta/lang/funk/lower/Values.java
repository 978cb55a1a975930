package penta.lang.funk.lower;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.VOID;

import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Cast;
import penta.ir.Node.Compare;
import penta.ir.Node.Length;
import penta.ir.Operator;
import penta.ir.Primitive;
import penta.ir.Relation;
import penta.ir.Steps;
import penta.ir.Type;
import penta.lang.funk.runtime.Instance;
import penta.lang.funk.runtime.Sharing;
import penta.source.Span;

/** Builds the operations that keep arrays and functions values; see {@link Sharing}. */
final class Values {
  private static final Primitive SHARE = Primitive.of(Sharing.class, "share", VOID, DYNAMIC);
  private static final Primitive COPY = Primitive.of(Sharing.class, "copy", DYNAMIC, DYNAMIC);

  private Values() {}

  static Node share(Node value) {
    return Ir.call(SHARE, null, value);
  }

  /** Copies a value. The span is where to report a lack of memory. */
  static Node copy(Node value, @Nullable Span span) {
    return new Cast(value.type(), Ir.call(COPY, span, value));
  }

  /** Gives a value to a receiver that keeps it. */
  static Node keep(Node value, Transfer transfer, Node isLent) {
    if (!value.type().isReference() || (transfer == Transfer.MOVE && isLent.equals(Ir.FALSE))) {
      return value;
    }
    if (transfer == Transfer.COPY) {
      return copy(value, null);
    }
    Steps steps = new Steps();
    Node kept = steps.keep("kept", value);
    steps.add(transfer == Transfer.MOVE ? Ir.when(isLent, share(kept)) : share(kept));
    return steps.endWith(kept);
  }

  /** Gives a value to a call: returns it and, for an array or function, whether it is lent. */
  static List<Node> pass(Node value, Transfer transfer, Node isLent) {
    if (!value.type().isReference()) {
      return List.of(value);
    }
    return switch (transfer) {
      case MOVE -> List.of(value, isLent);
      case TAKE -> List.of(value, Ir.FALSE);
      case LEND -> List.of(value, Ir.TRUE);
      case SHARE, COPY -> List.of(keep(value, transfer, isLent), Ir.FALSE);
    };
  }

  /** Declares that calls can change a new instance, and gives it back. */
  static Node withState(Node function) {
    return new Cast(function.type(), ofInstance("withState", Types.INSTANCE, function, null));
  }

  /** Tests a function that is about to be called, and fails if it is unset. */
  static Node hasState(Node function, Span call) {
    return ofInstance("hasStateToCall", BOOL, function, call);
  }

  /** Tests the mark of a function that is about to be called, and fails if it is unset. */
  static Node mustCopyToCall(Node function, Span call) {
    return ofInstance("mustCopyToCall", BOOL, function, call);
  }

  private static Node ofInstance(String name, Type result, Node function, @Nullable Span span) {
    Primitive primitive = Primitive.of(Instance.class, name, result, Types.INSTANCE);
    return Ir.call(primitive, span, new Cast(Types.INSTANCE, function));
  }

  /** Returns the number of elements, which is also the index of the mark. */
  static Node length(Node array) {
    return Ir.binary(Operator.SUBTRACT, new Length(array), Ir.int32(1));
  }

  /** Tests the mark of an array, which is evaluated twice. */
  static Node isShared(Node array) {
    Node mark = Ir.element(array, length(array));

    return new Compare(Relation.NOT_EQUAL, mark, Types.blank(mark.type()));
  }
}

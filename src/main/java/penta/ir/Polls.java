package penta.ir;

import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.VOID;

import org.jspecify.annotations.Nullable;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Loop;
import penta.ir.Node.NewArray;
import penta.runtime.MemoryAudit;
import penta.runtime.StopSignal;
import penta.source.Span;

/**
 * Makes code obey limits. Whatever runs long passes through a loop, or through a function that
 * calls another, so those test the {@link StopSignal}. A new array is announced before it is made.
 */
public final class Polls {
  private static final Primitive POLL = Primitive.of(StopSignal.class, "poll", VOID);
  private static final Primitive RESERVE =
      Primitive.of(MemoryAudit.class, "reserveArray", INT32, INT32, INT32);

  /**
   * A new array has no span of its own, and takes that of the call which has checked its length.
   */
  private @Nullable Span lastCall;

  private Polls() {}

  /** Returns one poll. If it has no span, a stop there points at the call of its function. */
  public static Node at(@Nullable Span span) {
    return Ir.call(POLL, span);
  }

  /** Comes after the optimiser, which would no longer recognise the loops. */
  public static Unit insert(Unit unit) {
    return unit.mapFunctions(Polls::insert);
  }

  private static Function insert(Function function) {
    Node body = Trees.rewrite(function.body(), new Polls()::guard);
    boolean calls = Trees.any(body, node -> node instanceof Call || node instanceof CallClosure);
    return function.withBody(calls ? Ir.sequence(at(null), body) : body);
  }

  private Node guard(Node node) {
    return switch (node) {
      case Loop(Node body, var span) -> new Loop(Ir.sequence(at(span), body), span);
      case NewArray(Type.Array type, Node length) ->
          new NewArray(type, Ir.call(RESERVE, lastCall, length, Ir.int32(bytesOf(type.element()))));
      case CallPrimitive(_, _, Span span) when span != null -> {
        lastCall = span;
        yield node;
      }
      default -> node;
    };
  }

  private static int bytesOf(Type element) {
    return switch (element) {
      case Type.Basic.BOOL, Type.Basic.BYTE -> Byte.BYTES;
      case Type.Basic.INT64, Type.Basic.DOUBLE -> Long.BYTES;
      default -> Integer.BYTES;
    };
  }
}

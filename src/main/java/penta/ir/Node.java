package penta.ir;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.FUNCTION;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.NEVER;
import static penta.ir.Type.Basic.TEXT;
import static penta.ir.Type.Basic.VOID;

import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.ir.RecordType.Field;
import penta.ir.Type.Signature;
import penta.ir.Variable.Local;
import penta.source.Span;
import penta.view.Presenter;

/**
 * An expression of the IR. A statement is an expression of type {@code VOID}.
 *
 * <p>Operands are evaluated once each, from left to right. Only calls and {@link Unbox} can fail,
 * and they carry the span that the error will point at. A call without a span is the compiler's
 * own, and does not show in the list of calls that led to an error.
 */
public sealed interface Node {
  Type type();

  // Constants

  /** An integer, or a boolean as 0 or 1. */
  record IntConstant(Type type, long value) implements Node {}

  record DoubleConstant(double value) implements Node {
    @Override
    public Type type() {
      return DOUBLE;
    }
  }

  /** A text. Constants with the same characters are the same object, in every unit. */
  record TextConstant(String value) implements Node {
    @Override
    public Type type() {
      return TEXT;
    }
  }

  /** The reference to nothing. It may be stored and compared, and no more. */
  record Null(Type type) implements Node {}

  /**
   * A constant that takes work to make. The value is computed before it is first needed, from
   * constants and primitives that do not fail, and must never be changed.
   */
  record Once(Node value) implements Node {
    @Override
    public Type type() {
      return value.type();
    }
  }

  // Variables

  /** Introduces a local, from here to the end of the {@link Sequence} whose item this is. */
  record Declare(Local local, Node value) implements Statement {}

  record Load(Variable variable) implements Node {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  record Store(Variable variable, Node value) implements Statement {}

  // Arithmetic

  record Binary(Type type, Operator operator, Node left, Node right) implements Node {}

  record Compare(Relation relation, Node left, Node right) implements Test {}

  record Not(Node operand) implements Test {}

  /** Converts a number or a boolean to a number, as a Java cast would. */
  record Convert(Type type, Node operand) implements Node {}

  /** Keeps the low bits of an {@code INT64}, as a signed number. */
  record Wrap(int bits, Node operand) implements Node {
    @Override
    public Type type() {
      return INT64;
    }
  }

  // Dynamic values

  /** Makes a dynamic value of an {@code INT64}. */
  record Box(Node operand) implements Node {
    @Override
    public Type type() {
      return DYNAMIC;
    }
  }

  /**
   * Takes the integer out of a dynamic value. {@code conversion} does so too, and fails in the
   * language's own words on any other value.
   */
  record Unbox(Node operand, Primitive conversion, @Nullable Span span) implements Node {
    @Override
    public Type type() {
      return INT64;
    }
  }

  record IsInteger(Node operand) implements Test {}

  /** Gives a reference the type that the front end knows it to have. */
  record Cast(Type type, Node operand) implements Node {}

  // Records and arrays

  /** Takes a value for each field, or none to leave them all zero, false or null. */
  record NewRecord(RecordType type, List<Node> values) implements Node {}

  record GetField(Node object, Field field) implements Node {
    @Override
    public Type type() {
      return field.type();
    }
  }

  record SetField(Node object, Field field, Node value) implements Statement {}

  /** Makes an array of zeros, falses or nulls. The {@code INT32} length is not negative. */
  record NewArray(Type.Array type, Node length) implements Node {}

  record ArrayOf(Type.Array type, List<Node> elements) implements Node {}

  /** The {@code INT32} index must be in range: see {@link Ir#checkedIndex}. */
  record GetElement(Type type, Node array, Node index) implements Node {}

  record SetElement(Node array, Node index, Node value) implements Statement {}

  record Length(Node array) implements Node {
    @Override
    public Type type() {
      return INT32;
    }
  }

  // Calls

  /**
   * Calls a known function.
   *
   * @param tail whether this is the function's last act, and a chain of such calls, however long,
   *     must not fill the stack
   */
  record Call(Symbol callee, List<Node> arguments, boolean tail, @Nullable Span span)
      implements Node {
    @Override
    public Type type() {
      return callee.result();
    }
  }

  /** Calls a closure. Only a call of a {@code FUNCTION} can be a tail call. */
  record CallClosure(
      Type type, Node callee, List<Node> arguments, boolean tail, @Nullable Span span)
      implements Node {}

  record CallPrimitive(Primitive primitive, List<Node> arguments, @Nullable Span span)
      implements Node {
    @Override
    public Type type() {
      return primitive.result();
    }
  }

  /**
   * Turns a record of captured values into a closure, without copying it. The code takes that
   * record as its first parameter, and no other closure's code takes the same record type.
   */
  record NewClosure(Symbol code, Convention convention, Node environment) implements Node {
    @Override
    public Type type() {
      if (!(convention instanceof Convention.Typed typed)) {
        return FUNCTION;
      }
      List<Type> parameters = code.parameters().subList(1, code.parameters().size());
      return new Type.Closure(new Signature(parameters, code.result()), typed.base());
    }
  }

  // Control

  /** Runs its items in order, and drops the values of all but the last. */
  record Sequence(Type type, List<Node> items) implements Node {}

  /** If its type is {@code VOID}, the values of the branches are dropped. */
  record If(Type type, Node condition, Node then, Node otherwise) implements Node {}

  /** A statement that runs the arm with the {@code INT32} key, if there is one. Keys ascend. */
  record Switch(Node key, List<Integer> keys, List<Node> arms) implements Statement {}

  /** Runs its body, which may leave early by a {@link Break} to its label. */
  record Block(Label label, Node body) implements Node {
    @Override
    public Type type() {
      return label.type();
    }
  }

  /**
   * Runs its body again and again, until a {@link Break} leaves it.
   *
   * @param span what to point at if the program is stopped in it
   */
  record Loop(Node body, @Nullable Span span) implements Node {
    public Loop(Node body) {
      this(body, null);
    }

    @Override
    public Type type() {
      return NEVER;
    }
  }

  /** Ends an enclosing block with a value. It never leaves an operand half evaluated. */
  record Break(Label label, Node value) implements Node {
    @Override
    public Type type() {
      return NEVER;
    }
  }

  // Notes for a debugger

  /** A statement of the source is about to run. */
  record Step(Span span) implements Note {}

  /**
   * A variable of the source has got its first value, and hides any other of its name.
   *
   * @param parts give its value at any later time. They have no effect and cannot fail
   */
  record Name(String name, Reach reach, List<Node> parts, Presenter presenter) implements Note {}

  /** Where a {@link Name} belongs, and how long it lasts. */
  enum Reach {
    /** To its function, until the end of the {@link Sequence} whose item the note is. */
    LOCAL,
    /** Like a local, but it came from the code around the function. */
    CAPTURED,
    /** To its unit, until the end of the run. */
    GLOBAL
  }

  /**
   * A statement that does nothing, but ties the IR to the source. Front ends only write them under
   * {@link Notes#ALL}.
   */
  sealed interface Note extends Statement {}

  /** A node that has no value. */
  sealed interface Statement extends Node {
    @Override
    default Type type() {
      return VOID;
    }
  }

  /** A node whose value is a boolean. */
  sealed interface Test extends Node {
    @Override
    default Type type() {
      return BOOL;
    }
  }
}

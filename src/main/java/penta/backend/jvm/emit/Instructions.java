package penta.backend.jvm.emit;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_long;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.lang.classfile.instruction.OperatorInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import penta.ir.Operator;
import penta.ir.Relation;
import penta.ir.Type;
import penta.runtime.Constants;
import penta.runtime.Dynamics;

/** Chooses the instructions for operations whose operands are already on the stack. */
final class Instructions {
  /** A constant holds 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_TEXT = 65_535 / 3;

  private static final ClassDesc DYNAMICS = Layout.describe(Dynamics.class);

  private Instructions() {}

  static void text(CodeBuilder code, String text) {
    if (text.length() <= LONGEST_TEXT) {
      code.ldc(text);
      return;
    }
    int pieces = Math.ceilDiv(text.length(), LONGEST_TEXT);
    code.loadConstant(pieces).anewarray(CD_String);
    for (int i = 0; i < pieces; i++) {
      int start = i * LONGEST_TEXT;
      String piece = text.substring(start, Math.min(text.length(), start + LONGEST_TEXT));
      code.dup().loadConstant(i).ldc(piece).aastore();
    }
    MethodTypeDesc type = MethodTypeDesc.of(CD_String, CD_String.arrayType());
    code.invokestatic(Layout.describe(Constants.class), "join", type);
  }

  static void binary(CodeBuilder code, Operator operator, Type type) {
    boolean isShift = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
    if (isShift && type == INT64) {
      code.l2i();
    }
    Opcode opcode =
        switch (operator) {
          case ADD -> byType(type, Opcode.IADD, Opcode.LADD, Opcode.DADD);
          case SUBTRACT -> byType(type, Opcode.ISUB, Opcode.LSUB, Opcode.DSUB);
          case MULTIPLY -> byType(type, Opcode.IMUL, Opcode.LMUL, Opcode.DMUL);
          case DIVIDE -> byType(type, Opcode.IDIV, Opcode.LDIV, Opcode.DDIV);
          case REMAINDER -> byType(type, Opcode.IREM, Opcode.LREM, Opcode.DREM);
          case AND -> type == INT64 ? Opcode.LAND : Opcode.IAND;
          case OR -> type == INT64 ? Opcode.LOR : Opcode.IOR;
          case XOR -> type == INT64 ? Opcode.LXOR : Opcode.IXOR;
          case SHIFT_LEFT -> type == INT64 ? Opcode.LSHL : Opcode.ISHL;
          case SHIFT_RIGHT -> type == INT64 ? Opcode.LSHR : Opcode.ISHR;
        };
    code.with(OperatorInstruction.of(opcode));
  }

  private static Opcode byType(Type type, Opcode forInt, Opcode forLong, Opcode forDouble) {
    return type == INT64 ? forLong : type == DOUBLE ? forDouble : forInt;
  }

  static void wrap(CodeBuilder code, int bits) {
    int spare = Long.SIZE - bits;
    code.loadConstant(spare).lshl().loadConstant(spare).lshr();
  }

  static void newArray(CodeBuilder code, Layout layout, Type element) {
    if (element.isReference()) {
      code.anewarray(layout.classOf(element));
    } else {
      code.newarray(Layout.kind(element));
    }
  }

  static void drop(CodeBuilder code, Type type) {
    switch (Layout.kind(type).slotSize()) {
      case 1 -> code.pop();
      case 2 -> code.pop2();
      default -> {}
    }
  }

  /**
   * Compares two operands, and returns the branch that is taken when {@code relation} is {@code
   * wanted}. Either may be an {@code INT64} that stands for its box, if the other is dynamic.
   */
  static Opcode compare(
      CodeBuilder code, Relation relation, Type left, Type right, boolean wanted) {
    Relation taken = wanted ? relation : relation.opposite();
    if (left == DYNAMIC || right == DYNAMIC) {
      ClassDesc first = left == INT64 ? CD_long : CD_Object;
      ClassDesc second = right == INT64 ? CD_long : CD_Object;
      code.invokestatic(DYNAMICS, "same", MethodTypeDesc.of(CD_boolean, first, second));
      return taken == Relation.EQUAL ? Opcode.IFNE : Opcode.IFEQ;
    }
    if (left.isReference()) {
      return taken == Relation.EQUAL ? Opcode.IF_ACMPEQ : Opcode.IF_ACMPNE;
    }
    if (left == INT64) {
      code.lcmp();
    } else if (left != DOUBLE) {
      return comparingInts(taken);
    } else if (relation == Relation.LESS || relation == Relation.LESS_OR_EQUAL) {
      // The two instructions differ in where they put a NaN; it must make the relation false.
      code.dcmpg();
    } else {
      code.dcmpl();
    }
    return comparingWithZero(taken);
  }

  private static Opcode comparingInts(Relation relation) {
    return switch (relation) {
      case EQUAL -> Opcode.IF_ICMPEQ;
      case NOT_EQUAL -> Opcode.IF_ICMPNE;
      case LESS -> Opcode.IF_ICMPLT;
      case LESS_OR_EQUAL -> Opcode.IF_ICMPLE;
      case GREATER -> Opcode.IF_ICMPGT;
      case GREATER_OR_EQUAL -> Opcode.IF_ICMPGE;
    };
  }

  private static Opcode comparingWithZero(Relation relation) {
    return switch (relation) {
      case EQUAL -> Opcode.IFEQ;
      case NOT_EQUAL -> Opcode.IFNE;
      case LESS -> Opcode.IFLT;
      case LESS_OR_EQUAL -> Opcode.IFLE;
      case GREATER -> Opcode.IFGT;
      case GREATER_OR_EQUAL -> Opcode.IFGE;
    };
  }
}

package penta.lang.lama.machine.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.lang.lama.check.BinaryOperator;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.machine.code.Callee;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Instruction.Plain;
import penta.lang.lama.machine.code.Instruction.Test;

/** The numbers of the bytecode format. */
final class Opcodes {
  static final int CONST = 0x10;
  static final int STRING = 0x11;
  static final int SEXP = 0x12;
  static final int JMP = 0x15;

  /** The kind of a place is added to each of these three. */
  static final int LD = 0x20;

  static final int LDA = 0x30;
  static final int ST = 0x40;

  static final int CJMP_ZERO = 0x50;
  static final int CJMP_NOT_ZERO = 0x51;
  static final int BEGIN = 0x52;
  static final int BEGIN_CLOSURE = 0x53;
  static final int CLOSURE = 0x54;
  static final int CALLC = 0x55;
  static final int CALL = 0x56;
  static final int TAG = 0x57;
  static final int ARRAY = 0x58;
  static final int FAIL = 0x59;
  static final int LINE = 0x5A;
  static final int MAKE_ARRAY = 0x74;

  /** The last byte of a file. */
  static final int STOP = 0xFF;

  static final int GLOBAL = 0;
  static final int LOCAL = 1;
  static final int ARGUMENT = 2;
  static final int CAPTURED = 3;

  /** The only functions of the library that bytecode can call, with their numbers of arguments. */
  static final List<Instruction.Call> LIBRARY_CALLS =
      List.of(call("read", 0), call("write", 1), call("length", 1), call("string", 1));

  private static final Map<Integer, Instruction> SINGLE_BYTES = new HashMap<>();
  private static final Map<Instruction, Integer> CODES = new HashMap<>();

  static {
    List<String> operators =
        List.of("+", "-", "*", "/", "%", "<", "<=", ">", ">=", "==", "!=", "&&", "!!");
    number(
        0x01, operators.stream().map(BinaryOperator::spelled).map(Instruction.Binop::new).toList());
    number(0x13, List.of(Plain.STI, Plain.STA));
    number(0x16, List.of(Plain.END, Plain.RET, Plain.DROP, Plain.DUP, Plain.SWAP, Plain.ELEM));
    number(0x60, List.of(Plain.SAME_STRING, Test.STRING, Test.ARRAY, Test.SEXP));
    number(0x64, List.of(Test.BOXED, Test.UNBOXED, Test.CLOSURE));
    number(0x70, LIBRARY_CALLS);
  }

  private Opcodes() {}

  /** Returns the instruction that this byte is by itself, if it is one. */
  static Optional<Instruction> singleByte(int opcode) {
    return Optional.ofNullable(SINGLE_BYTES.get(opcode));
  }

  /** Returns the byte that stands for a whole instruction, if there is one. */
  static Optional<Integer> singleByteOf(Instruction instruction) {
    return Optional.ofNullable(CODES.get(instruction));
  }

  private static Instruction.Call call(String name, int arguments) {
    return new Instruction.Call(new Callee.External(UnitId.STD, name), arguments, false);
  }

  private static void number(int first, List<? extends Instruction> instructions) {
    for (int i = 0; i < instructions.size(); i++) {
      SINGLE_BYTES.put(first + i, instructions.get(i));
      CODES.put(instructions.get(i), first + i);
    }
  }
}

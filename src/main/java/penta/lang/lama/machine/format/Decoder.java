package penta.lang.lama.machine.format;

import static penta.lang.support.Wording.count;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.machine.code.Callee;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Legend;
import penta.lang.lama.machine.code.Place;

/**
 * Turns the bytes of the code into instructions. A label is {@code L} and an offset in the file.
 */
record Decoder(Cursor in, Header header, UnitId unit) {
  /** Far more arguments or locals than a source could hold, and few enough to add up safely. */
  private static final int MOST_VARIABLES = 1 << 24;

  private static final int KIND_MASK = 0x0F;

  /** An instruction, and where in the file it starts. */
  record Decoded(int offset, Instruction instruction) {}

  static String labelAt(long offset) {
    return "L" + offset;
  }

  List<Decoded> decodeAll() {
    List<Decoded> code = new ArrayList<>();
    while (true) {
      int offset = in.offset();
      in.start("an instruction");
      if (in.remaining() == 0) {
        throw in.malformed("the file is cut off before the byte 0xFF that ends the code");
      }
      int opcode = in.unsignedByte();
      if (opcode == Opcodes.STOP) {
        if (in.remaining() > 0) {
          throw in.malformed(
              "the code ends here, with " + count(in.remaining(), "byte") + " to go");
        }
        return code;
      }
      code.add(
          new Decoded(offset, Opcodes.singleByte(opcode).orElseGet(() -> decode(opcode, offset))));
    }
  }

  private Instruction decode(int opcode, int offset) {
    return switch (opcode) {
      case Opcodes.CONST -> new Instruction.Const(in.word());
      case Opcodes.STRING -> new Instruction.MakeString(string(offset));
      case Opcodes.SEXP -> new Instruction.MakeSexp(string(offset), size());
      case Opcodes.JMP -> new Instruction.Jump(label());
      case Opcodes.CJMP_ZERO -> new Instruction.JumpIf(true, label());
      case Opcodes.CJMP_NOT_ZERO -> new Instruction.JumpIf(false, label());
      case Opcodes.BEGIN, Opcodes.BEGIN_CLOSURE ->
          new Instruction.Begin(
              labelAt(offset),
              variables("arguments"),
              variables("locals"),
              opcode == Opcodes.BEGIN_CLOSURE,
              Legend.NONE);
      case Opcodes.CLOSURE -> new Instruction.MakeClosure(new Callee.Own(label()), captures());
      case Opcodes.CALLC -> new Instruction.CallClosure(variables("arguments"), false);
      case Opcodes.CALL ->
          new Instruction.Call(new Callee.Own(label()), variables("arguments"), false);
      case Opcodes.TAG -> new Instruction.IsSexp(string(offset), size());
      case Opcodes.ARRAY -> new Instruction.IsArray(size());
      case Opcodes.FAIL -> new Instruction.Fail(in.word(), in.word(), true);
      case Opcodes.LINE -> new Instruction.Line(in.word());
      case Opcodes.MAKE_ARRAY -> new Instruction.MakeArray(size());
      default -> onPlace(opcode);
    };
  }

  private Instruction onPlace(int opcode) {
    int kind = opcode & KIND_MASK;
    if (kind > Opcodes.CAPTURED) {
      throw unknown(opcode);
    }
    return switch (opcode - kind) {
      case Opcodes.LD -> new Instruction.Load(place(kind));
      case Opcodes.LDA -> new Instruction.LoadAddress(place(kind));
      case Opcodes.ST -> new Instruction.Store(place(kind));
      default -> throw unknown(opcode);
    };
  }

  private Malformed unknown(int opcode) {
    return in.malformed(
        "unknown opcode 0x" + HexFormat.of().withUpperCase().toHexDigits((byte) opcode));
  }

  private List<Place> captures() {
    List<Place> places = new ArrayList<>();
    for (int left = in.natural("the number of captured values"); left > 0; left--) {
      places.add(place(in.unsignedByte()));
    }
    return places;
  }

  private Place place(int kind) {
    int index = in.natural("the index of a variable");
    return switch (kind) {
      case Opcodes.GLOBAL -> global(index);
      case Opcodes.LOCAL -> new Place.Local(index);
      case Opcodes.ARGUMENT -> new Place.Argument(index);
      case Opcodes.CAPTURED -> new Place.Captured(index);
      default -> throw in.malformed("unknown kind of variable: " + kind);
    };
  }

  private Place global(int index) {
    if (index >= header.globals()) {
      throw in.malformed(
          "there is no global " + index + ": the file has " + count(header.globals(), "global"));
    }
    return new Place.Global(unit, Integer.toString(index));
  }

  private int variables(String what) {
    int number = in.natural("the number of " + what);
    if (number > MOST_VARIABLES) {
      throw in.malformed(number + " " + what + " are too many: the most is " + MOST_VARIABLES);
    }
    return number;
  }

  private int size() {
    return in.natural("the number of elements");
  }

  private String label() {
    return labelAt((long) header.codeStart() + in.natural("an address"));
  }

  private String string(int user) {
    return header.string(in.word(), user);
  }
}

package penta.lang.lama.machine.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.lama.machine.code.Callee;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Place;
import penta.lang.lama.machine.code.Subroutine;
import penta.lang.lama.machine.code.UnitCode;

/** Encodes a program as a {@code .bc} file. */
public final class BytecodeWriter {
  /** The number of words before the public names. */
  private static final int HEADER_WORDS = 3;

  /** A word of the code that is to hold the address of a label. */
  private record Gap(int offset, String label) {}

  private final ByteArrayOutputStream code = new ByteArrayOutputStream();
  private final ByteArrayOutputStream strings = new ByteArrayOutputStream();
  private final Map<String, Integer> stringOffsets = new HashMap<>();
  private final Map<String, Integer> globals = new HashMap<>();
  private final Map<String, Integer> addresses = new HashMap<>();
  private final List<Gap> gaps = new ArrayList<>();

  private BytecodeWriter() {}

  /** Returns the contents of the file, or reports why there can be none. */
  public static Optional<byte[]> write(UnitCode program, Diagnostics diagnostics) {
    List<Diagnostic> obstacles = Encodable.obstaclesIn(program);
    obstacles.forEach(diagnostics::report);
    if (!obstacles.isEmpty()) {
      return Optional.empty();
    }
    BytecodeWriter writer = new BytecodeWriter();
    for (Subroutine subroutine : program.subroutines()) {
      subroutine.steps().forEach(step -> writer.encode(step.instruction()));
    }
    writer.op(Opcodes.STOP);
    return Optional.of(writer.file(publicLabels(program)));
  }

  private static SortedSet<String> publicLabels(UnitCode program) {
    SortedSet<String> labels = new TreeSet<>(List.of(program.topLevel().begin().label()));
    for (UnitCode.Export export : program.exports()) {
      if (export.isFunction()) {
        labels.add(export.label());
      }
    }
    return labels;
  }

  private byte[] file(SortedSet<String> publics) {
    publics.forEach(this::string);
    int codeStart = (HEADER_WORDS + 2 * publics.size()) * Integer.BYTES + strings.size();
    ByteBuffer file = ByteBuffer.allocate(codeStart + code.size()).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(strings.size()).putInt(globals.size()).putInt(publics.size());
    publics.forEach(label -> file.putInt(string(label)).putInt(addressOf(label)));
    file.put(strings.toByteArray()).put(code.toByteArray());
    gaps.forEach(gap -> file.putInt(codeStart + gap.offset(), addressOf(gap.label())));
    return file.array();
  }

  private void encode(Instruction instruction) {
    switch (instruction) {
      case Instruction.Plain _, Instruction.Test _, Instruction.Binop _ -> singleByte(instruction);
      case Instruction.Const(long value) -> op(Opcodes.CONST, Math.toIntExact(value));
      case Instruction.MakeString(String bytes) -> op(Opcodes.STRING, string(bytes));
      case Instruction.MakeSexp(String tag, int size) -> op(Opcodes.SEXP, string(tag), size);
      case Instruction.MakeArray(int size) -> op(Opcodes.MAKE_ARRAY, size);
      case Instruction.MakeClosure closure -> closure(closure);
      case Instruction.IsSexp(String tag, int size) -> op(Opcodes.TAG, string(tag), size);
      case Instruction.IsArray(int size) -> op(Opcodes.ARRAY, size);
      case Instruction.Load(Place place) -> place(Opcodes.LD, place);
      case Instruction.LoadAddress(Place place) -> place(Opcodes.LDA, place);
      case Instruction.Store(Place place) -> place(Opcodes.ST, place);
      case Instruction.Jump(String label) -> op(Opcodes.JMP, gapFor(label));
      case Instruction.JumpIf(boolean zero, String label) ->
          op(zero ? Opcodes.CJMP_ZERO : Opcodes.CJMP_NOT_ZERO, gapFor(label));
      case Instruction.Call(Callee.Own(String label), int arguments, _) ->
          op(Opcodes.CALL, gapFor(label), arguments);
      case Instruction.Call(Callee.External function, int arguments, _) ->
          singleByte(new Instruction.Call(function, arguments, false));
      case Instruction.CallClosure(int arguments, _) -> op(Opcodes.CALLC, arguments);
      case Instruction.Fail(int line, int column, _) -> op(Opcodes.FAIL, line, column);
      case Instruction.Begin(String label, int arguments, int locals, boolean captures, _) -> {
        addresses.put(label, code.size());
        op(captures ? Opcodes.BEGIN_CLOSURE : Opcodes.BEGIN, arguments, locals);
      }
      case Instruction.Line(int number) -> op(Opcodes.LINE, number);
      case Instruction.Label(_, String name) -> addresses.put(name, code.size());
      case Instruction.Unlisted _ -> {}
    }
  }

  private void closure(Instruction.MakeClosure closure) {
    String label = ((Callee.Own) closure.function()).label();
    op(Opcodes.CLOSURE, gapFor(label), closure.captures().size());
    closure.captures().forEach(place -> place(0, place));
  }

  private void place(int base, Place place) {
    switch (place) {
      case Place.Global(_, String name) ->
          op(base + Opcodes.GLOBAL, globals.computeIfAbsent(name, _ -> globals.size()));
      case Place.Local(int index) -> op(base + Opcodes.LOCAL, index);
      case Place.Argument(int index) -> op(base + Opcodes.ARGUMENT, index);
      case Place.Captured(int index) -> op(base + Opcodes.CAPTURED, index);
    }
  }

  private void singleByte(Instruction instruction) {
    op(Opcodes.singleByteOf(instruction).orElseThrow());
  }

  private void op(int opcode, int... operands) {
    code.write(opcode);
    for (int operand : operands) {
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        code.write(operand >> shift);
      }
    }
  }

  /** Stands in for the first operand of the next instruction, until every address is known. */
  private int gapFor(String label) {
    gaps.add(new Gap(code.size() + 1, label));
    return 0;
  }

  private int addressOf(String label) {
    return Objects.requireNonNull(addresses.get(label), label);
  }

  private int string(String bytes) {
    return stringOffsets.computeIfAbsent(
        bytes,
        _ -> {
          int offset = strings.size();
          strings.writeBytes(bytes.getBytes(ISO_8859_1));
          strings.write(0);
          return offset;
        });
  }
}

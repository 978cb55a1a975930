package penta.lang.lama.machine.format;

import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.machine.code.InvalidCode;
import penta.lang.lama.machine.code.UnitCode;
import penta.lang.lama.machine.code.Verifier;
import penta.source.Span;

/** Reads a {@code .bc} file, whoever wrote it. What it returns is safe to run. */
public final class BytecodeReader {
  private BytecodeReader() {}

  /** Accepts any bytes. Returns the verified program, or reports why there is none. */
  public static Optional<UnitCode> read(String name, byte[] file, Diagnostics diagnostics) {
    try {
      UnitCode code = decode(name, file);
      List<InvalidCode> problems = Verifier.problemsOf(code);
      for (InvalidCode problem : problems) {
        Span instruction = problem.span();
        diagnostics.report(error(instruction.position().line(), problem.reason(), instruction));
      }
      return problems.isEmpty() ? Optional.of(code) : Optional.empty();
    } catch (Malformed problem) {
      Span bytes = Disassembly.bytesAt(name, file, problem.offset);
      diagnostics.report(error(problem.offset, problem.reason, bytes));
      return Optional.empty();
    }
  }

  private static UnitCode decode(String name, byte[] file) {
    UnitId id = new UnitId(name, false, 0);
    Cursor in = new Cursor(file);
    Header header = Header.read(in);
    List<Decoder.Decoded> code = new Decoder(in, header, id).decodeAll();
    Functions functions = new Functions(header, code, new Disassembly(name, code));
    return new UnitCode(id, List.of(UnitId.STD), List.of(), functions.mainFirst());
  }

  private static Diagnostic error(int offset, String reason, Span span) {
    return Diagnostic.error("invalid bytecode at offset " + offset + ": " + reason, span);
  }
}

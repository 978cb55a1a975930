package penta.lang.lama.machine.format;

import java.util.HexFormat;
import java.util.List;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.format.Decoder.Decoded;
import penta.source.Source;
import penta.source.Span;

/**
 * What messages show of a bytecode file, which has no text. It is a source in which line N spells
 * what starts at offset N of the file, so that {@code FILE:N:1} names that offset.
 */
final class Disassembly {
  private static final int MOST_BYTES_SHOWN = 9;
  private static final int LONGEST_STRING = 40;

  private final Source source;

  Disassembly(String name, List<Decoded> code) {
    StringBuilder text = new StringBuilder();
    int line = 1;
    for (Decoded each : code) {
      text.repeat('\n', each.offset() - line).append(Listing.of(shortened(each.instruction())));
      line = each.offset();
    }
    source = Source.of(name, text.toString());
  }

  Span instructionAt(int offset) {
    return source.line(offset);
  }

  /** Shows bytes that could not be read. Lines count from 1, which has to do for offset 0 too. */
  static Span bytesAt(String name, byte[] file, int offset) {
    int line = Math.max(1, offset);
    int end = Math.min(file.length, offset + MOST_BYTES_SHOWN);
    String bytes = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(file, offset, end);
    return Source.of(name, "\n".repeat(line - 1) + bytes).line(line);
  }

  /** Many instructions may share one long string. */
  private static Instruction shortened(Instruction instruction) {
    return switch (instruction) {
      case Instruction.MakeString(String bytes) -> new Instruction.MakeString(shortened(bytes));
      case Instruction.MakeSexp(String tag, int size) ->
          new Instruction.MakeSexp(shortened(tag), size);
      case Instruction.IsSexp(String tag, int size) -> new Instruction.IsSexp(shortened(tag), size);
      default -> instruction;
    };
  }

  private static String shortened(String text) {
    return text.length() <= LONGEST_STRING ? text : text.substring(0, LONGEST_STRING) + "...";
  }
}

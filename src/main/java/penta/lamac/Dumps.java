package penta.lamac;

import static java.nio.charset.StandardCharsets.US_ASCII;

import penta.lamac.CommandLine.Mode;
import penta.lamac.link.SeparateUnit;
import penta.lang.lama.interpreter.TreeDump;
import penta.lang.lama.machine.format.Listing;
import penta.lang.lama.machine.translate.Translator;
import penta.pipeline.LargeStack;
import penta.source.Encoding;

/** Writes what {@code -dp} and {@code -ds} ask for. */
record Dumps(CommandLine line, Outputs outputs) {
  boolean areWanted() {
    return line.has(Option.DUMP_TREE) || wantsCode();
  }

  void write(SeparateUnit unit) {
    if (line.has(Option.DUMP_TREE)) {
      String page = LargeStack.get(() -> TreeDump.html(unit.checked(), outputs.input()));
      outputs.write(".html", Encoding.encode(page));
    }
    if (wantsCode()) {
      Translator.Role role =
          line.mode() == Mode.COMPILE ? Translator.Role.UNIT : Translator.Role.PROGRAM;
      String listing =
          LargeStack.get(
              () -> Listing.of(Translator.translate(unit.checked(), role), unit.imports()));
      outputs.write(".sm", listing.getBytes(US_ASCII));
    }
  }

  private boolean wantsCode() {
    return line.has(Option.DUMP_CODE) && line.mode() != Mode.INTERPRET;
  }
}

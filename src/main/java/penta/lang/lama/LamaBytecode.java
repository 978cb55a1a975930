package penta.lang.lama;

import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.lang.BytecodeFormat;
import penta.lang.Interpretation;
import penta.lang.Options;
import penta.lang.lama.machine.StackMachine;
import penta.lang.lama.machine.format.BytecodeReader;

/** The files of {@code lamac -b}, which run on the stack machine. */
final class LamaBytecode implements BytecodeFormat {
  @Override
  public String extension() {
    return ".bc";
  }

  @Override
  public Optional<Interpretation> load(
      String name, byte[] file, Options options, Diagnostics diagnostics) {
    return BytecodeReader.read(name, file, diagnostics)
        .map(code -> StackMachine.prepare(code, Lama.standardOf(options)));
  }
}

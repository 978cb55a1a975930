package penta.lang.lama.machine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.TextRenderer;
import penta.lang.Options;
import penta.lang.lama.Lama;
import penta.lang.lama.machine.code.UnitCode;
import penta.lang.lama.machine.format.BytecodeWriter;
import penta.lang.lama.machine.format.Listing;
import penta.lang.lama.machine.translate.Translator;
import penta.lang.lama.machine.translate.Translator.Role;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.LoadedProgram;
import penta.lang.lama.unit.LoadedUnit;
import penta.lang.lama.unit.ProgramLoader;
import penta.lang.lama.unit.UnitInterface;
import penta.pipeline.Executable;
import penta.pipeline.Interpretations;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Limits;
import penta.source.Source;

/** The steps from a source to a listing, to bytecode, and to what that prints. */
final class Programs {
  private Programs() {}

  static LoadedProgram load(Source source) {
    return load(source, Standard.V1_10);
  }

  static LoadedProgram load(Source source, Standard standard) {
    Diagnostics diagnostics = new Diagnostics();
    LoadedProgram program = ProgramLoader.load(source, standard, Options.DEFAULT, diagnostics);
    assertThat(diagnostics.hasErrors())
        .as(TextRenderer.render(diagnostics.inSourceOrder()))
        .isFalse();
    return program;
  }

  static String listing(Source source, Role role) {
    LoadedProgram program = load(source);
    List<UnitInterface> imports = new ArrayList<>();
    for (LoadedUnit unit : program.imports()) {
      imports.add(((LoadedUnit.Prebuilt) unit).exports());
    }
    return Listing.of(Translator.translate(program.main(), role), imports);
  }

  static byte[] bytecode(Source source) {
    return encode(Translator.translate(load(source).main(), Role.PROGRAM));
  }

  static byte[] encode(UnitCode code) {
    return BytecodeWriter.write(code, new Diagnostics()).orElseThrow();
  }

  static Interpretations.Loaded read(byte[] file) {
    return Interpretations.load(new Lama(), "test.bc", file, Options.DEFAULT);
  }

  /** Returns what a file prints, and then any error, be it found by verifying or by running. */
  static String run(byte[] file, String input) {
    Interpretations.Loaded loaded = read(file);
    return TextRenderer.render(loaded.diagnostics())
        + loaded.executable().map(program -> run(program, input, Limits.NONE)).orElse("");
  }

  static String run(Executable program, String input, Limits limits) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, out, false);
    Execution execution = new Execution(console, List.of("test"), limits, Path.of(""));
    String error = TextRenderer.render(program.run(execution).diagnostic().stream().toList());
    return out.toString(UTF_8) + error;
  }
}

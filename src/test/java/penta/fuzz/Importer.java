package penta.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.TextRenderer;
import penta.lamac.link.Linker;
import penta.lamac.link.ObjectFile;
import penta.lamac.link.SeparateUnit;
import penta.lamac.link.UnitChecker;
import penta.lamac.link.UnitSearch;
import penta.lang.lama.runtime.Standard;
import penta.pipeline.Languages;
import penta.pipeline.LargeStack;
import penta.source.Source;

/** A Lama program that imports one compiled unit, and so puts what is in its files to use. */
final class Importer {
  private static final Path FOLDER = Path.of("target", "fuzz", "importer");
  private static final String UNIT = "Unit";
  private static final Source MAIN =
      Source.of("main.lama", "import Unit; var x = 1 + 2 * 3 : {}; f (x <+> total ** 4)");

  private final Diagnostics diagnostics = new Diagnostics();
  private final UnitChecker checker;

  Importer(Standard standard) {
    checker = new UnitChecker(standard, new UnitSearch(FOLDER, List.of(Path.of("."))), diagnostics);
  }

  /** Compiles the programs among the cases that export something and import only the library. */
  static List<ObjectFile> units() throws IOException {
    List<ObjectFile> units = new ArrayList<>();
    for (byte[] program : new FrontEndTarget(Languages.named("lama").orElseThrow()).seeds()) {
      Source source = Source.of(UNIT + ".lama", program);
      if (source.text().contains("public ")) {
        Importer compiler = new Importer(Standard.V1_10);
        SeparateUnit unit = compiler.checker.checkAlone(source, UNIT);
        if (!compiler.diagnostics.hasErrors()) {
          units.add(ObjectFile.of(unit, Standard.V1_10, false));
        }
      }
    }
    return units;
  }

  void compileAgainst(byte[] interfaceFile) {
    write(".i", interfaceFile);
    LargeStack.get(() -> checker.checkAlone(MAIN, "main"));
    TextRenderer.render(diagnostics.inSourceOrder());
  }

  void linkWith(byte[] interfaceFile, byte[] objectFile) {
    write(".i", interfaceFile);
    write(".o", objectFile);
    LargeStack.get(() -> new Linker(checker).link(MAIN, "main"));
    TextRenderer.render(diagnostics.inSourceOrder());
  }

  private static void write(String extension, byte[] contents) {
    try {
      Files.write(Files.createDirectories(FOLDER).resolve(UNIT + extension), contents);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}

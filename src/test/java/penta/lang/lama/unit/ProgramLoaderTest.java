package penta.lang.lama.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penta.diagnostic.Diagnostics;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.runtime.Standard;
import penta.source.Source;

class ProgramLoaderTest {
  @TempDir Path root;

  @Test
  void eachUnitComesOnceAndAfterItsImports() throws IOException {
    write("A.lama", "");
    write("B.lama", "import A, Random;");
    write("C.lama", "import A;");
    assertThat(load("import C, B, C;").imports())
        .extracting(unit -> unit.id().name())
        .containsExactly("A", "C", "Array", "Random", "B");
  }

  @Test
  void impliedImportsComeBeforeStdAndTheWrittenOnes() throws IOException {
    assertThat(load("import Ref, Std, Lazy; lazy syntax (eof)").main().imports())
        .extracting(UnitId::name)
        .containsExactly("Ostap", "Lazy", "Std", "Ref");
  }

  @Test
  void aNeighbourHidesTheImportPathWhichHidesTheLibrary() throws IOException {
    write("A.lama", "public beside;");
    write("first/A.lama", "");
    write("first/B.lama", "public inFirst;");
    write("second/B.lama", "");
    write("second/List.lama", "public inSecond;");
    assertThat(load("import A, B, List; [beside, inFirst, inSecond]", "first", "second").imports())
        .hasSize(3)
        .allMatch(unit -> unit instanceof LoadedUnit.Checked);
  }

  @Test
  void unitsOfOneNameInTwoDirectoriesStayApart() throws IOException {
    write("Util.lama", "public ours;");
    write("lib/Util.lama", "public theirs;");
    write("lib/Tool.lama", "import Util; theirs");
    assertThat(load("import Util, Tool; ours", "lib").imports())
        .extracting(LoadedUnit::id)
        .hasSize(3)
        .doesNotHaveDuplicates();
  }

  @Test
  void aFileReachedByTwoPathsIsOneUnit() throws IOException {
    write("Shared.lama", "");
    write("lib/Tool.lama", "import Shared;");
    assertThat(load("import Shared, Tool;", "lib", "lib/..").imports()).hasSize(2);
  }

  private LoadedProgram load(String main, String... importPath) throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    List<Path> directories = Arrays.stream(importPath).map(root::resolve).toList();
    Source source = Source.read(write("main.lama", main));
    LoadedProgram program = ProgramLoader.load(source, Standard.V1_10, directories, diagnostics);
    assertThat(diagnostics.inSourceOrder()).isEmpty();
    return program;
  }

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}

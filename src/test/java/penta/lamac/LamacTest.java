package penta.lamac;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penta.cases.NativeEngine;
import penta.support.Processes;
import penta.support.Processes.Result;

/** What the pages that {@link SessionsTest} plays cannot show: streams, bytes and races. */
class LamacTest {
  private static final Path DATA = Path.of("src/test/resources/lamac").toAbsolutePath();
  private static final Result SILENT = new Result(0, "", "");

  @TempDir private Path folder;
  private Workshop workshop;

  @BeforeEach
  void openWorkshop() {
    workshop = Workshop.in(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -g                | Input file not specified
          a.lama b.lama     | Input file ('a.lama') already specified
          -o a -o b x.lama  | Output file ('a') already specified
          -c -i x.lama      | Extra compilation mode specifier
          -c -c x.lama      | Extra compilation mode specifier
          -x x.lama         | Invalid command line specifier ('-x')
          -Ilib x.lama      | Invalid command line specifier ('-Ilib')
          -v -- x.lama      | Invalid command line specifier ('--')
          x.lama -o         | File name expected after '-o' specifier
          x.lama -I         | Path expected after '-I' specifier
          x.lama -runtime   | Path expected after '-runtime' specifier
          x.lama --std      | Version expected after '--std' specifier
          """)
  void commandLineErrorsKeepTheWordsOfTheOriginal(String words, String message) {
    assertThat(workshop.lamac(words.split(" ", -1))).isEqualTo(new Result(255, "", message + "\n"));
  }

  @Test
  void noticeVersionAndHelpComeInThatOrderAndWorkGoesOn() throws IOException {
    workshop.write("Unit.lama", "skip");
    Result result = workshop.lamac("-h", "-v", "Unit.lama", "-o", "unused", "-c");
    assertThat(result.out())
        .startsWith("Output file option ignored in this mode.\nVersion 1.10, Pentaglot ")
        .contains("\nUsage: lamac <options> <input file>\n")
        .contains(Stream.of(Option.values()).map(each -> "\n  " + each.spelling() + " ").toList());
    assertThat(result.status()).isZero();
    assertThat(filesIn(folder)).containsExactly("Unit.i", "Unit.lama", "Unit.o");
  }

  @Test
  void versionNeedsNoFileAndNamesTheStandard() {
    Result result = workshop.with("LAMA_STD", "1.30").lamac("-v");
    assertThat(result.status()).isZero();
    assertThat(result.out()).startsWith("Version 1.30, ").hasLineCount(1);
  }

  @Test
  void everyOptionIsDocumented() throws IOException {
    assertThat(Files.readString(Path.of("docs/lamac.md")))
        .contains(Stream.of(Option.values()).map(each -> "`" + each.spelling()).toList());
  }

  @ParameterizedTest
  @CsvSource({"-i", "-s"})
  void interpretersHaveTheStandardStreams(String mode) throws IOException {
    workshop.write("script", "write (2 * read ()); failure (\"in %s\", sysargs [0])");
    Result result = workshop.lamac(new ByteArrayInputStream(new byte[] {'2', '1'}), mode, "script");
    assertThat(result.status()).isEqualTo(255);
    assertThat(result.out()).isEqualTo("> 42\n");
    assertThat(result.err()).startsWith("error: in script\n --> script:1:");
  }

  @ParameterizedTest
  @CsvSource({"Exports, -c, 1.10", "Exports, -c, 1.30", "arith, --jvm, 1.10"})
  void interfacesAreThoseOfTheOriginal(String sample, String mode, String standard) {
    Path source = DATA.resolve("samples/" + sample + ".lama");
    assertThat(workshop.lamac(mode, "--std", standard, source.toString())).isEqualTo(SILENT);
    assertThat(folder.resolve(sample + ".i"))
        .hasSameBinaryContentAs(source.resolveSibling(sample + ".i"));
  }

  /** Those files were written by the first release, and must never be made again. */
  @Test
  void objectFilesOfVersionOneStillLink() throws IOException {
    Path old = DATA.resolve("version-1");
    assertThat(workshop.lamac("-I", old.toString(), old.resolve("main.lama").toString()))
        .isEqualTo(SILENT);
    assertThat(workshop.shell("./main"))
        .isEqualTo(new Result(0, Files.readString(old.resolve("main.out")), ""));
  }

  @Test
  void linkNeverSeesHalfAnObjectFile() throws IOException {
    workshop.write("Unit.lama", "public x = 1; skip" + "\n-- padding".repeat(20_000));
    workshop.write("main.lama", "import Unit; write (x)");
    workshop.lamac("-c", "Unit.lama");
    List<Result> results =
        IntStream.range(0, 24)
            .parallel()
            .mapToObj(
                round ->
                    round % 2 == 0
                        ? workshop.lamac("-c", "Unit.lama")
                        : workshop.lamac("-I", ".", "main.lama"))
            .toList();
    assertThat(results).containsOnly(SILENT);
    assertThat(filesIn(folder))
        .containsExactly("Unit.i", "Unit.lama", "Unit.o", "main", "main.i", "main.lama");
  }

  @Test
  void nativeLinkCompilesOnlyTheUnitThatHasChanged() throws IOException {
    Workshop natively = workshop.withCCompiler();
    workshop.write("Other.lama", "public fun show (text) { printf (\"%s\", text) }");
    workshop.write("Unit.lama", "public text = \"old\";");
    workshop.write("main.lama", "import Unit, Other; show (text)");
    natively.lamac("-c", "Unit.lama");
    natively.lamac("-c", "Other.lama");
    assertThat(natively.lamac("-I", ".", "main.lama")).isEqualTo(SILENT);
    Path cache = NativeEngine.CACHE.resolve("pentaglot/native");
    List<String> before = filesIn(cache);

    // No earlier run of this test has left this text in the cache.
    String text = folder.getFileName().toString();
    workshop.write("Unit.lama", "public text = \"" + text + "\";");
    natively.lamac("-c", "Unit.lama");
    assertThat(filesIn(cache)).isEqualTo(before);
    natively.lamac("-I", ".", "main.lama");
    assertThat(filesIn(cache)).filteredOn(file -> !before.contains(file)).hasSize(1);
    assertThat(workshop.shell("./main")).isEqualTo(new Result(0, text, ""));
  }

  @Test
  void debuggerFindsAUnitCompiledElsewhere() throws IOException {
    Workshop natively = workshop.withCCompiler();
    Processes.assumeInstalled("gdb");
    workshop.write("lib/Unit.lama", "public fun twice (n) {\n  2 * n\n}");
    workshop.write("main.lama", "import Unit; write (twice (21))");
    natively.at("lib").lamac("-g", "-c", "Unit.lama");
    assertThat(natively.lamac("-I", "lib", "main.lama")).isEqualTo(SILENT);
    assertThat(workshop.shell("gdb -nx -batch -ex 'list Unit.lama:2,2' main").out())
        .contains("2 * n");
  }

  @Test
  void headerTakesAnyFolderForItsJavaAndLooksFurtherIfThatIsGone() throws IOException {
    workshop.write("main.lama", "write (42)");
    workshop.lamac("main.lama");
    byte[] jar = Files.readAllBytes(folder.resolve("main"));
    Files.write(folder.resolve("main"), JvmExecutable.of(jar, "/it's \"$gone\""));
    Workshop elsewhere = workshop.with("JAVA_HOME", System.getProperty("java.home"));
    assertThat(elsewhere.shell("./main")).isEqualTo(new Result(0, "42\n", ""));
  }

  @Test
  void headerPassesOverAnOldJava() throws IOException {
    workshop.write("old/release", "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"17.0.15\"\n");
    workshop.write("new/release", "JAVA_VERSION_DATE=\"2026\"\nJAVA_VERSION=\"26-ea\"\n");
    workshop.write("old/bin/java", "#!/bin/sh\necho old");
    workshop.write("new/bin/java", "#!/bin/sh\necho new");
    Files.write(folder.resolve("main"), JvmExecutable.of(new byte[0], "old"));
    assertThat(workshop.with("JAVA_HOME", "new").shell("chmod +x main */bin/java && ./main"))
        .isEqualTo(new Result(0, "new\n", ""));
  }

  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}

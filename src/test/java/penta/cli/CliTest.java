package penta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
  private static final String FOLDER = "DIR/";

  private final Map<String, String> environment = new HashMap<>();
  private InputStream input = InputStream.nullInputStream();
  private Host.Kind kind = Host.Kind.EMBEDDED;

  @TempDir private Path folder;

  private record Result(int status, String out, String err) {}

  @BeforeEach
  void writePrograms() throws IOException {
    write("good.lama", "write (42)");
    write("good.txt", "write (42)");
    write("bad.lama", "write (nothing)");
  }

  @Test
  void programHasTheStandardStreams() throws IOException {
    write("double.lama", "write (2 * read ())");
    type("21");
    assertThat(penta("run DIR/double.lama")).isEqualTo(new Result(0, "> 42\n", ""));
  }

  @ParameterizedTest
  @CsvSource({"run", "run --std 1.10", "run --"})
  void everythingAfterTheFileGoesToTheProgram(String command) throws IOException {
    write(
        "echo.lama",
        "var i; for i := 1, i < sysargs.length, i := i + 1 do printf (\"[%s]\", sysargs[i]) od");
    assertThat(penta(command + " DIR/echo.lama -- --help -I @DIR/good.lama"))
        .isEqualTo(new Result(0, "[--][--help][-I][@DIR/good.lama]", ""));
  }

  @Test
  void sourceErrorsStopTheRun() {
    Result result = penta("run DIR/bad.lama");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("error: ").contains("--> DIR/bad.lama:1:8");
    assertThat(penta("check DIR/bad.lama")).isEqualTo(result);
  }

  @Test
  void failedRunKeepsItsOutput() throws IOException {
    write("fails.lama", "write (1);\nwrite (1 / 0)");
    Result result = penta("run DIR/fails.lama");
    assertThat(result.status()).isEqualTo(255);
    assertThat(result.out()).isEqualTo("1\n");
    assertThat(result.err()).contains("--> DIR/fails.lama:2:");
    assertThat(penta("check DIR/fails.lama")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void runShowsWarningsOnlyBesideErrors() throws IOException {
    write("warns.lama", "printf (\"a\nb\")");
    assertThat(penta("run DIR/warns.lama")).isEqualTo(new Result(0, "a\nb", ""));
    Result checked = penta("check DIR/warns.lama");
    assertThat(checked.status()).isZero();
    assertThat(checked.err()).startsWith("warning: ");
    write("both.lama", "printf (\"a\nb\", nothing)");
    assertThat(penta("run DIR/both.lama").err()).contains("warning: ", "error: ");
  }

  @Test
  void languageCanBeNamed() {
    assertThat(penta("run --lang lama DIR/good.txt").out()).isEqualTo("42\n");
    type("write (7)");
    assertThat(penta("run --lang lama -").out()).isEqualTo("7\n");
    type("write (x)");
    assertThat(penta("check --lang lama -").err()).contains("<stdin>:1:8");
  }

  @Test
  void optionChoosesTheStandardBeforeTheEnvironmentDoes() throws IOException {
    write("let.lama", "let x = 1 in write (x)");
    assertThat(penta("run DIR/let.lama").status()).isEqualTo(1);
    assertThat(penta("run --std 1.30 DIR/let.lama").out()).isEqualTo("1\n");
    environment.put("LAMA_STD", "1.30");
    assertThat(penta("run DIR/let.lama").out()).isEqualTo("1\n");
    assertThat(penta("run --std 1.10 DIR/let.lama").status()).isEqualTo(1);
    environment.put("LAMA_STD", "2");
    assertThat(penta("run DIR/let.lama").err()).contains("unknown standard `2` in LAMA_STD");
  }

  @Test
  void importsAreFoundOnTheImportPath() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    write("lib/Answer.lama", "public fun answer () { 42 }");
    write("main.lama", "import Answer; write (answer ())");
    assertThat(penta("run DIR/main.lama").status()).isEqualTo(1);
    assertThat(penta("run -I DIR/none -I DIR/lib DIR/main.lama").out()).isEqualTo("42\n");
  }

  @Test
  void checkGoesOnAfterUnreadableFile() {
    Result result = penta("check DIR/none.lama DIR/bad.lama DIR/good.lama");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("cannot read `DIR/none.lama`", "DIR/bad.lama:1:8");
  }

  @Test
  void errorInSharedUnitIsReportedOnce() throws IOException {
    write("Broken.lama", "public fun f () { nothing }");
    write("one.lama", "import Broken; f ()");
    write("two.lama", "import Broken; f ()");
    assertThat(penta("check DIR/one.lama DIR/two.lama").err()).containsOnlyOnce("Broken.lama:1:19");
  }

  @Test
  void jsonGoesToStandardOutput() {
    Result result = penta("check DIR/good.lama DIR/bad.lama --format json");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).isEmpty();
    assertThat(JsonParser.parseString(result.out()).getAsJsonObject().getAsJsonArray("diagnostics"))
        .hasSize(1);
  }

  @Test
  void colourNeedsTerminalAndConsent() {
    assertThat(penta("check DIR/bad.lama").err()).doesNotContain("\033");
    kind = Host.Kind.TERMINAL;
    assertThat(penta("check DIR/bad.lama").err()).contains("\033[");
    environment.put("NO_COLOR", "1");
    assertThat(penta("check DIR/bad.lama").err()).doesNotContain("\033");
  }

  @Test
  void helpAndVersion() {
    String help = penta("--help").out();
    assertThat(help).contains("run", "check", "Exit status", ".lama");
    assertThat(penta("")).isEqualTo(new Result(2, "", help));
    assertThat(penta("run --help").out()).contains("penta run", "--std");
    assertThat(penta("--version").out()).matches("penta \\d+\\.\\d+\\.\\d+\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fly                              | unknown command `fly`
          DIR/good.lama                    | to run it: `penta run DIR/good.lama`
          run                              | missing required parameter: 'FILE'
          run --fast DIR/good.lama         | unknown option `--fast`
          run --lang cobol DIR/good.lama   | unknown language `cobol`
          run --std 2 DIR/good.lama        | choose 1.10 or 1.30
          run DIR/good.txt                 | cannot tell the language of `DIR/good.txt`
          run -                            | cannot tell the language of standard input
          run DIR/none                     | cannot read `DIR/none`: there is no such file
          run DIR/.                        | it is a folder
          check --format xml DIR/good.lama | invalid value for option '--format'
          """)
  void wrongCommandLine(String command, String message) {
    Result result = penta(command);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith("error: ").contains(message);
  }

  @Test
  void faultIsOneLineUnlessDebugging() {
    input =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            throw new IllegalStateException("broken stream");
          }
        };
    Result result = penta("run --lang lama -");
    assertThat(result.status()).isEqualTo(70);
    assertThat(result.err()).hasLineCount(1).contains("report");
    environment.put("PENTA_DEBUG", "1");
    assertThat(penta("run --lang lama -").err()).contains("broken stream", "\tat penta.cli.");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private void type(String text) {
    input = new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** Runs a command line in which, as in its result, {@link #FOLDER} stands for the test's own. */
  private Result penta(String command) {
    String real = folder + "/";
    List<String> arguments =
        Arrays.stream(command.split(" ", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.replace(FOLDER, real))
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = new Cli(new Host(input, out, err, environment, kind)).execute(arguments);
    return new Result(
        status,
        out.toString(UTF_8).replace(real, FOLDER),
        err.toString(UTF_8).replace(real, FOLDER));
  }
}

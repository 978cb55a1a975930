package penta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import penta.support.Processes.Result;

class TestCommandTest {
  @TempDir private Path folder;
  private Commands commands;

  @BeforeEach
  void prepare() {
    commands = new Commands(folder);
  }

  @Test
  void everyLayoutIsRead() throws IOException {
    write(
        "plain.lama",
        "import Unit; write (twice (read ()))",
        "plain.in",
        "2",
        "plain.out",
        "> 4\n");
    write("Unit.lama", "public fun twice (n) {2 * n}");
    write("own.lama", "printf (fread (sysargs[0]))", "own.out", "printf (fread (sysargs[0]))");
    write(
        "deep/late.cll", "sprint('a');\n1 / 0;", "deep/late.out", "a\n", "deep/late.fail", "run 2");
    write("early.spl", "print", "early.fail", "compile\r\n");
    write("lama-1.30/wide.lama", "write (1073741824)", "lama-1.30/wide.out", "1073741824\n");
    write("course/t.lama", "write (read ())", "course/t.input", "7", "course/orig/t.log", "> 7\n");
    write(
        "b.jsonl",
        "{\"name\":\"x\",\"source\":\"write (1)\",\"stdin\":\"\",\"stdout\":\"1\\n\"}\n");
    write(".hidden/a.lama", "write (1)", ".hidden/a.out", "");

    assertThat(test("DIR DIR/plain.lama")).isEqualTo(new Result(0, "7 passed, 0 failed\n", ""));
    assertThat(test("--lang langlang DIR").out()).isEqualTo("1 passed, 0 failed\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          write (1)             | out    | 2         | the output differs
          write (1)             | fail   | run       | it ran to its end, but must fail while running
          write (x)             | fail   | run       | it has errors in its source, but must fail while running
          write (1 / 0)         | fail   | compile   | it failed while running, but must be rejected
          write (1 / 0)         | out    | ''        | it failed while running, but must run to its end
          write (x)             | fail   | compile 2 | no error points at line 2
          fprintf (stderr, "a") | stderr | b         | the diagnostics differ
          write (x)             | fail   | later     | `DIR/a.fail` must hold `compile` or `run`
          makeArray (200000000) | fail   | run       | the memory limit of 512 MB was reached
          """)
  void aCaseFailsForItsReason(String source, String extension, String expected, String reason)
      throws IOException {
    write("a.lama", source, "a." + extension, expected);
    Result result = test("DIR");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .startsWith("FAIL DIR/a.lama: " + reason)
        .endsWith("0 passed, 1 failed\n");
  }

  @Test
  void aRunawayDoesNotHoldUpTheOthers() throws IOException {
    write("a.lama", "while true do write (1) od", "a.out", "", "b.lama", "skip", "b.out", "");
    assertThat(test("--jobs 1 --max-output 1 DIR").out())
        .startsWith("FAIL DIR/a.lama: the output limit of 1 MB was reached\n")
        .endsWith("1 passed, 1 failed\n");
  }

  @Test
  void updateRecordsWhatHappens() throws IOException {
    write("new.lama", "write (1);\nwrite (1 / 0)", "Unit.lama", "public fun f () {0}");
    write("mended.lama", "write (2)", "mended.fail", "compile 1", "mended.stderr", "old");
    write("course/t.lama", "write (3)", "course/t.input", "");
    write("endless.lama", "while true do write (1) od");

    assertThat(test("--update --max-output 1 DIR").out())
        .endsWith("0 passed, 3 updated, 1 failed\n");

    assertThat(folder.resolve("new.out")).hasContent("1\n");
    assertThat(folder.resolve("new.fail")).hasContent("run 2\n");
    assertThat(folder.resolve("mended.stderr")).isEmptyFile();
    assertThat(folder.resolve("course/orig/t.log")).hasContent("3\n");
    assertThat(folder.toFile().list()).doesNotContain("mended.fail", "Unit.out", "endless.out");
    assertThat(test("DIR")).isEqualTo(new Result(0, "3 passed, 0 failed\n", ""));
  }

  @Test
  void junitXmlHoldsAnyOutput() throws Exception {
    write(
        "a&b.lama",
        "printf (\"<%c%c]]>\", 1, 255)",
        "a&b.out",
        "\"",
        "c.lama",
        "skip",
        "c.out",
        "");
    test("--junit DIR/report.xml DIR");

    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("report.xml").toFile())
            .getDocumentElement();
    assertThat(List.of(suite.getAttribute("tests"), suite.getAttribute("failures")))
        .containsExactly("2", "1");
    Element first = (Element) suite.getElementsByTagName("testcase").item(0);
    assertThat(first.getAttribute("name")).isEqualTo("a&b.lama");
    assertThat(first.getTextContent()).contains("<\\x01\\xFF]]>");
  }

  @Test
  void progressShowsOnlyOnATerminalAndIsErased() throws IOException {
    write("a.lama", "skip", "a.out", "");
    assertThat(new Commands(folder, Host.Kind.TERMINAL).penta("test DIR").err())
        .isEqualTo("\r0 of 1 cases\r            \r");
  }

  @ParameterizedTest
  @CsvSource({
    "DIR/absent, cannot read `DIR/absent`: there is no such file",
    "DIR/unrecorded.lama, there is no case in `DIR/unrecorded.lama`",
    "DIR/broken.jsonl, line 2 of `DIR/broken.jsonl` is not a JSON object",
    "--jobs 0 DIR/a.lama, `--jobs` takes a positive number",
    "--std 9 DIR/a.lama, unknown standard `9`",
    "--junit DIR/no/r.xml DIR/a.lama, cannot write `DIR/no/r.xml`: there is no such folder"
  })
  void aWrongCommandIsNoSuccess(String arguments, String message) throws IOException {
    write(
        "unrecorded.lama",
        "skip",
        "broken.jsonl",
        "\n{\"name\": 1}",
        "a.lama",
        "skip",
        "a.out",
        "");
    Result result = test(arguments);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith("error: " + message);
  }

  /** A block tagged {@code text case=NAME} is a file, and one tagged {@code format=F} a report. */
  @Test
  void theDocumentedReportsAreThoseGiven() throws IOException {
    String page = Files.readString(Path.of("docs/testing.md"));
    Matcher file = Pattern.compile("```text case=(\\S+)\n(.*?)```", Pattern.DOTALL).matcher(page);
    while (file.find()) {
      write(file.group(1), file.group(2));
    }
    for (String format : List.of("text", "json")) {
      String report = commands.penta("test --format " + format + " DIR").out();
      String timeless = report.replace("DIR", "cases").replaceAll("[0-9]+\\.[0-9]+", "0.1");
      assertThat(page).contains("```text format=" + format + "\n" + timeless + "```");
    }
  }

  /** Takes names and texts by turns. */
  private void write(String... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      commands.write(files[i], files[i + 1]);
    }
  }

  private Result test(String arguments) {
    Result result = commands.penta("test " + arguments);
    return new Result(
        result.status(), result.out().replaceAll(" in \\S+ s\n$", "\n"), result.err());
  }
}

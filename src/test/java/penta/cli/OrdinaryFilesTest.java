package penta.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import penta.source.Source;

/** Programs and their input, saved in all the ways that people and their editors save them. */
class OrdinaryFilesTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String MARK = "\uFEFF";

  static final List<Path> EXAMPLES =
      List.of(
          Path.of("examples/lama/calculator.lama"),
          Path.of("examples/funk/generators.funk"),
          Path.of("examples/conlanglang/sound-changes.cll"),
          Path.of("examples/fortyone/palindromes.41pp"),
          Path.of("examples/langlang/operations.spl"));

  private static final Map<String, Function<String, byte[]>> WAYS =
      Map.of(
          "with a mark", text -> (MARK + text).getBytes(UTF_8),
          "UTF-16 LE with CRLF", text -> (MARK + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
          "UTF-16 BE", text -> (MARK + text).getBytes(UTF_16BE),
          "CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8),
          "CR", text -> text.replace('\n', '\r').getBytes(UTF_8),
          "CRLF, then LF", text -> text.replaceFirst("\n", "\r\n").getBytes(UTF_8),
          "no final newline", text -> text.stripTrailing().getBytes(UTF_8),
          "tabs", text -> text.replaceAll("(?m)^ {4}", "\t").getBytes(UTF_8));

  @TempDir private Path folder;

  private record Result(int status, String out, String err) {}

  @ParameterizedTest
  @FieldSource("EXAMPLES")
  void theWayOfSavingDoesNotShow(Path example) throws IOException {
    for (var way : WAYS.entrySet()) {
      Path program = write(example.getFileName().toString(), way.getValue().apply(read(example)));
      assertThat(run(program, way.getValue().apply(beside(example, ".in"))))
          .as(way.getKey())
          .isEqualTo(new Result(0, beside(example, ".out"), ""));
    }
  }

  @ParameterizedTest
  @FieldSource("EXAMPLES")
  void aSourceInUtf16NeedsNoMark(Path example) throws IOException {
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      assertThat(Source.of("a", read(example).getBytes(charset)).text()).isEqualTo(read(example));
    }
  }

  /** Turkish has two letters I, which breaks careless changes of case. */
  @ParameterizedTest
  @FieldSource("EXAMPLES")
  void neitherThePathNorTheLocaleShows(Path example) throws IOException {
    boolean hasAccents = Charset.forName(System.getProperty("sun.jnu.encoding")).equals(UTF_8);
    String name = (hasAccents ? "Ödev ı " : "My I ") + example.getFileName();
    Path program = write(name.toUpperCase(Locale.ROOT), Files.readAllBytes(example));
    Locale usual = Locale.getDefault();
    try {
      for (String locale : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(locale));
        assertThat(run(program, beside(example, ".in").getBytes(UTF_8)))
            .isEqualTo(new Result(0, beside(example, ".out"), ""));
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.lama | printf ("café")                  | 0
          a.lama | var café; skip                   | 1
          a.funk | func main() { print("café") }    | 0
          a.funk | func main() { café := 1 }        | 1
          a.cll  | sprint('café');                  | 0
          a.cll  | café = 1;                        | 1
          a.41pp | Tell me what 'café' is.          | 0
          a.41pp | Tell me what _café is.           | 1
          a.spl  | print "café";                    | 1
          """)
  void aCodePageIsNamed(String name, String text, int status) throws IOException {
    Result result = run(write(name, text.getBytes(WINDOWS)), new byte[0]);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains("caf\\xE9", "UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"a.cll, sprint(lget(stdin));", "a.spl, print readlang;", "a.lama, read (); read ()"})
  void aCodePageInTheInputIsNamed(String name, String text) throws IOException {
    Result result = run(write(name, text.getBytes(UTF_8)), "1\né".getBytes(WINDOWS));
    assertThat(result.err()).contains("UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.lama | write\u00A0(1)                      | no-break space
          a.funk | func\u00A0main() {}                 | no-break space
          a.cll  | x\u00A0= 1;                         | no-break space
          a.spl  | print\u00A01;                       | no-break space
          a.lama | printf (“a”)                   | left double quotation mark
          a.funk | func main() { print(“a”) }     | left double quotation mark
          a.cll  | sprint(‘a’);                   | left single quotation mark
          a.41pp | Tell me what ‘a’ is.           | these quotes are curly
          a.spl  | print “a”;                     | left double quotation mark
          """)
  void whatAWordProcessorPutsInIsNamed(String name, String text, String cause) throws IOException {
    Result result = run(write(name, text.getBytes(UTF_8)), new byte[0]);
    assertThat(result.err()).startsWith("error: ").contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.lama | printf ("%s", #)
          a.funk | func main() { print("%s", #) }
          a.cll  | sprint('%s' ^ #);
          a.41pp | Tell me what ('%s' joined with #) is.
          """)
  void theCaretIsRightAfterTabsAccentsWideAndControlCharacters(String name, String template)
      throws IOException {
    String line = "\t" + template.formatted("ée\u0301語\33[2J\u009B\u202E").replace("#", "_zz");
    String unknown = name.endsWith(".41pp") ? "_zz" : "zz";
    String text = line.replace("_zz", unknown);

    List<String> shown = run(write(name, text.getBytes(UTF_8)), new byte[0]).err().lines().toList();

    assertThat(shown.get(1)).endsWith(":1:" + (text.indexOf(unknown) + 1));
    assertThat(shown.get(3)).contains("ée\u0301語\\x1B[2J\\u{9B}\\u{202E}");
    // The combining accent takes no column and the wide character two, which evens out.
    assertThat(shown.get(4).indexOf('^')).isEqualTo(shown.get(3).indexOf(unknown));
  }

  @ParameterizedTest
  @FieldSource("EXAMPLES")
  void whatIsNoTextGetsOneErrorThatSaysSo(Path example) throws IOException {
    byte[] noise = new byte[2_000];
    new Random(1).nextBytes(noise);
    Map<String, byte[]> files =
        Map.of(
            "rich text", ("{\\rtf1\\ansi " + read(example) + "}").getBytes(UTF_8),
            "unknown encoding", read(example).getBytes(Charset.forName("X-UTF-32LE-BOM")),
            "binary data", noise);
    for (var file : files.entrySet()) {
      Result result = run(write(example.getFileName().toString(), file.getValue()), new byte[0]);
      assertThat(result.err()).containsOnlyOnce("error: ").contains(file.getKey());
    }
  }

  @Test
  void aFilePastTheLimitIsRefused() throws IOException {
    Path unit = folder.resolve("Large.lama");
    try (RandomAccessFile file = new RandomAccessFile(unit.toFile(), "rw")) {
      file.setLength(Source.LIMIT + 1L);
    }
    Result alone = run(unit, new byte[0]);
    Result imported = run(write("a.lama", "import Large;".getBytes(UTF_8)), new byte[0]);

    assertThat(List.of(alone.status(), imported.status())).containsExactly(2, 1);
    assertThat(List.of(alone.err(), imported.err())).allMatch(err -> err.contains("than 16 MB"));
  }

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file);
  }

  private static String beside(Path example, String extension) throws IOException {
    Path file = Path.of(example.toString().replaceFirst("\\.\\w+$", extension));
    return Files.exists(file) ? read(file) : "";
  }

  private static Result run(Path program, byte[] input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host = new Host(new ByteArrayInputStream(input), out, err, Map.of(), Host.Kind.EMBEDDED);
    int status = new Cli(host).execute(List.of("run", program.toString()));
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}

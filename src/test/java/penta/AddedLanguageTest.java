package penta;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penta.cli.Host;
import penta.cli.Main;
import penta.lsp.Transcript;
import penta.support.Processes;
import penta.support.Processes.Result;

/**
 * Does what {@code docs/adding-a-language.md} says: puts Tiny into the list in a copy of {@code
 * Languages.java}, and changes nothing else. Each test then starts Pentaglot with that one class
 * replaced.
 */
class AddedLanguageTest {
  private static final Path REGISTRY = Path.of("src/main/java/penta/pipeline/Languages.java");
  private static final Path SOURCES = Path.of("src/test/java/penta/lang/tiny");
  private static final Path PROGRAMS = Path.of("src/test/resources/tiny");
  private static final Path PAGE = Path.of("docs/adding-a-language.md");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(?:java|tiny|text)\n(.*?)^```$");
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";
  private static final byte[] NO_INPUT = {};

  @TempDir private static Path registered;
  @TempDir private Path folder;

  @BeforeAll
  static void register() throws IOException {
    String registry =
        Files.readString(REGISTRY)
            .replace("new Lama(),", "new Lama(), new penta.lang.tiny.Tiny(),");
    Path copy = Files.writeString(registered.resolve(REGISTRY.getFileName()), registry);
    String[] arguments = {"-cp", classPath(), "-d", registered.toString(), copy.toString()};
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  void run() throws IOException {
    assertThat(penta("run", "gcd.tiny")).isEqualTo(new Result(0, recorded("gcd.out"), ""));
  }

  @Test
  void check() throws IOException {
    assertThat(penta("check", "gcd.tiny", "typo.tiny"))
        .isEqualTo(new Result(1, "", recorded("typo.stderr")));
  }

  @Test
  void build() throws IOException {
    String jar = folder.resolve("gcd.jar").toString();
    assertThat(penta("build", "-o", jar, "gcd.tiny")).isEqualTo(new Result(0, "", ""));
    assertThat(Processes.run(folder, JAVA, "-jar", jar))
        .isEqualTo(new Result(0, recorded("gcd.out"), ""));
  }

  @Test
  void test() throws IOException {
    long programs =
        filesIn(PROGRAMS).stream().filter(it -> it.toString().endsWith(".tiny")).count();
    Result result = penta("test", ".");
    assertThat(result.out()).startsWith(programs + " passed, 0 failed");
    assertThat(result.status()).isZero();
  }

  @Test
  void languageServer() throws IOException {
    Transcript.verify(PROGRAMS.resolve("editing.txt"), folder, AddedLanguageTest::serve);
  }

  @Test
  void thePageQuotesOnlyWhatIsTested() throws IOException {
    StringBuilder files = new StringBuilder();
    for (Path file : filesIn(SOURCES, PROGRAMS)) {
      files.append(unindented(Files.readString(file)));
    }
    assertThat(BLOCK.matcher(Files.readString(PAGE)).results())
        .isNotEmpty()
        .allSatisfy(block -> assertThat(files).contains(unindented(block.group(1))));
  }

  /** The changed registry comes first, and so hides the product's own. */
  private static String classPath() {
    return Stream.concat(
            Stream.of(registered),
            Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(Path::of))
        .map(entry -> entry.toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static ProcessBuilder command(String... arguments) {
    List<String> words =
        new ArrayList<>(List.of(JAVA, "-ea", "-XX:TieredStopAtLevel=1", "-cp", classPath()));
    words.add(Main.class.getName());
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words).directory(PROGRAMS.toFile());
  }

  private static Result penta(String... arguments) throws IOException {
    return Processes.run(command(arguments), NO_INPUT);
  }

  /** Runs {@code penta lsp} on the streams of an editor. */
  private static int serve(Host editor) {
    try {
      Process server = command("lsp").start();
      Thread.ofVirtual().start(() -> forward(editor.in(), server.getOutputStream()));
      forward(server.getInputStream(), editor.out());
      forward(server.getErrorStream(), editor.err());
      return server.onExit().join().exitValue();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** Unlike {@code transferTo}, holds nothing back. */
  private static void forward(InputStream from, OutputStream to) {
    try {
      for (int next = from.read(); next >= 0; next = from.read()) {
        to.write(next);
        to.flush();
      }
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private static String recorded(String name) throws IOException {
    return Files.readString(PROGRAMS.resolve(name));
  }

  private static List<Path> filesIn(Path... folders) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path each : folders) {
      try (Stream<Path> files = Files.walk(each)) {
        found.addAll(files.filter(Files::isRegularFile).toList());
      }
    }
    return found;
  }

  private static String unindented(String text) {
    return text.replaceAll("(?m)^ +", "");
  }
}

package penta.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penta.cli.Main;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Languages;
import penta.pipeline.Optimization;
import penta.source.Source;
import penta.support.Processes;

/** The limits on size and nesting, on the shapes in {@code src/test/resources/sizes}. */
class SizesTest {
  private static final int SIZE = Integer.getInteger("size", 300);
  private static final int DEPTH = Integer.getInteger("depth", 30);
  private static final int HUGE = 100_000;
  private static final Pattern REPEATED = Pattern.compile("«([^»]*)»");

  private record Shape(Language language, String name, String output, String text) {
    Case program(int size) {
      String file = "large" + language.extensions().getFirst();
      return new Case(Source.of(file, expand(text, size)), Options.DEFAULT, "");
    }

    void verifyWorks(int size) {
      Case.Outcome outcome = program(size).play(Optimization.FULL);
      assertThat(outcome.ending()).as("%s", outcome.errors()).isEqualTo(Case.Ending.SUCCESS);
      assertThat(outcome.output()).isEqualTo(expand(output, size) + "\n");
    }

    @Override
    public String toString() {
      return language.name() + ": " + name;
    }
  }

  static List<Shape> flat() throws IOException {
    return shapes("flat .*");
  }

  static List<Shape> nested() throws IOException {
    return shapes("nested .*");
  }

  static List<Shape> strings() throws IOException {
    return shapes("flat string");
  }

  static List<Shape> sums() throws IOException {
    return shapes("flat sum");
  }

  @ParameterizedTest
  @MethodSource("flat")
  void aFlatProgramWorks(Shape shape) {
    shape.verifyWorks(SIZE);
  }

  @ParameterizedTest
  @MethodSource("strings")
  void aLiteralOfAMegabyteWorks(Shape shape) {
    shape.verifyWorks(HUGE);
  }

  @ParameterizedTest
  @MethodSource("sums")
  void aHundredThousandTermsAreNotNesting(Shape shape) {
    assertThat(shape.program(HUGE).check().diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("nested")
  void nestingWorksBelowTheLimit(Shape shape) {
    shape.verifyWorks(DEPTH);
  }

  @ParameterizedTest
  @MethodSource("nested")
  void nestingAHundredThousandDeepIsOneError(Shape shape) {
    assertThat(shape.program(HUGE).check().diagnostics())
        .filteredOn(each -> each.severity() == Diagnostic.Severity.ERROR)
        .extracting(Diagnostic::title)
        .containsExactly("the program is nested too deeply");
  }

  @Test
  void aTextPastTheLimitIsRefusedUnread() {
    Source source = Source.of("large.spl", "?".repeat(Source.LIMIT + 1));
    assertThat(new Case(source, Options.DEFAULT, "").check().diagnostics())
        .extracting(Diagnostic::title)
        .containsExactly("the program is larger than 16 MB, the limit for a source");
  }

  @Test
  void aProgramThatDoesNotFitInMemoryIsRefused(@TempDir Path folder) throws IOException {
    Shape sum = sums().getFirst();
    Files.writeString(folder.resolve("large.lama"), sum.program(2 * HUGE).source().text());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");

    Processes.Result result =
        Processes.run(
            folder,
            java,
            "-Xmx16m",
            "-XX:+UseSerialGC",
            "-cp",
            classPath,
            Main.class.getName(),
            "run",
            "large.lama");

    assertThat(result.err()).startsWith("error: the program is too large");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void ofVeryManyErrorsTheFirstAreShown() {
    // The syntax errors are found before the unknown name, which stands before them.
    Source source = Source.of("wrong.spl", "print x;\n" + "=;\n".repeat(3 * Diagnostics.LIMIT));
    List<Diagnostic> shown = new Case(source, Options.DEFAULT, "").check().diagnostics();

    assertThat(shown).hasSize(Diagnostics.LIMIT);
    assertThat(shown.getFirst().span().text()).isEqualTo("x");
    assertThat(shown.getLast().help()).contains("there are more; only 10000 are shown");
  }

  private static List<Shape> shapes(String names) throws IOException {
    List<Shape> shapes = new ArrayList<>();
    for (Language language : Languages.all()) {
      Path file = Path.of("src/test/resources/sizes", language.name() + ".txt");
      for (String line : Files.readAllLines(file)) {
        String[] columns = line.split(" \\| ", 3);
        if (columns[0].matches(names)) {
          shapes.add(new Shape(language, columns[0], columns[1], columns[2]));
        }
      }
    }
    return shapes;
  }

  private static String expand(String template, int size) {
    String text = template.replace("¶", Integer.toString(size)).replace('⏎', '\n');
    return REPEATED
        .matcher(text)
        .replaceAll(part -> Matcher.quoteReplacement(rounds(part.group(1), size)));
  }

  private static String rounds(String part, int count) {
    return part.contains("§")
        ? IntStream.range(0, count)
            .mapToObj(i -> part.replace("§", Integer.toString(i)))
            .collect(joining())
        : part.repeat(count);
  }
}

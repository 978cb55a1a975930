package penta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static penta.Runs.lama;
import static penta.Runs.play;
import static penta.Runs.typed;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import penta.Diagnostic.Place;
import penta.Outcome.Status;
import penta.Runs.Result;
import penta.support.Processes;
import penta.support.Silence;

@Timeout(300)
class ApiTest {
  @TempDir private Path folder;

  @Test
  void theDocumentedExamplePrintsWhatIsShown() throws IOException {
    Matcher page =
        Pattern.compile("```java\n(.*?)```\n.*?```text\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs/api.md")));
    assertThat(page.find()).isTrue();
    Path example = Files.writeString(folder.resolve("Grader.java"), page.group(1));

    Processes.Result result = Processes.run(Processes.java(example.toString()), new byte[0]);

    assertThat(result).isEqualTo(new Processes.Result(0, page.group(2), ""));
  }

  /** Each line of the file is a promise. Lines may be added to it, but never changed or removed. */
  @Test
  void thePublicNamesAreThosePromised() throws IOException {
    List<String> names = new ArrayList<>();
    Stream.of(Pentaglot.class, Program.class, Run.class, Outcome.class, Diagnostic.class)
        .flatMap(type -> Stream.concat(Stream.of(type), Arrays.stream(type.getClasses())))
        .forEach(type -> names.addAll(publicNamesOf(type)));
    assertThat(names)
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/api.txt")));
  }

  @Test
  void diagnosticsAreValues() {
    String source = "var total = 1;\nwrite (totl)";
    Outcome outcome = lama(source).check();

    assertThat(outcome.status()).isEqualTo(Status.REJECTED);
    Diagnostic error = outcome.diagnostics().getFirst();
    assertThat(error.severity()).isEqualTo(Diagnostic.Severity.ERROR);
    assertThat(error.title()).isEqualTo("unknown name `totl`");
    assertThat(error.place())
        .isEqualTo(new Place("test.lama", 2, 8, 2, 12, "not defined in this scope"));
    assertThat(error.help()).containsExactly("did you mean `total`?");
    assertThat(error.replacement()).contains("total");
    assertThat(error.toString()).contains(" --> test.lama:2:8\n");
    assertThat(lama(source).run(new Run())).isEqualTo(outcome).hasSameHashCodeAs(outcome);
  }

  @Test
  void aDiagnosticNamesItsOtherPlaces() {
    Diagnostic error = lama("var x;\nvar x;\nskip").check().diagnostics().getFirst();

    assertThat(error.related())
        .containsExactly(new Place("test.lama", 1, 5, 1, 6, "first defined here"));
  }

  @Test
  void runsOfOneProgramShareNothing() {
    Program program = lama("var count; count := count + read (); write (count)");
    assertThat(play(program, new Run().withInput(typed("1"))).out()).isEqualTo("> 1\n");
    assertThat(play(program, new Run().withInput(typed("2"))).out()).isEqualTo("> 2\n");
  }

  @Test
  void aProgramIsReadOnce() throws IOException {
    Path unit = Files.writeString(folder.resolve("Unit.lama"), "public fun f () {1}");
    Path main = Files.writeString(folder.resolve("main.lama"), "import Unit; write (f ())");
    Program program = new Pentaglot().read(main);
    assertThat(program.check().status()).isEqualTo(Status.SUCCESS);
    Files.delete(unit);
    Files.delete(main);
    assertThat(play(program, new Run()).out()).isEqualTo("1\n");
  }

  @Test
  void aRunHasItsOwnDirectory() throws IOException {
    String source = "fwrite (\"a\", sysargs[0]); system (\"cat a\")";
    Program program = new Pentaglot().read(Files.writeString(folder.resolve("p.lama"), source));
    assertThat(play(program, new Run().withDirectory(folder)).out()).isEqualTo("p.lama");
    assertThat(folder.resolve("a")).hasContent("p.lama");
  }

  @Test
  void languageAndStandardCanBeChosen() throws IOException {
    Pentaglot wide = new Pentaglot().withLanguage("lama").withStandard("1.30");
    Program program = wide.read("no extension", typed("write (1073741823 + 1)"));
    assertThat(play(program, new Run()).out()).isEqualTo("1073741824\n");
  }

  @Test
  void wrongArgumentsAreExceptions() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Pentaglot().withLanguage("cobol"));
    assertThatIllegalArgumentException().isThrownBy(() -> new Pentaglot().withStandard("2"));
    assertThatIllegalArgumentException().isThrownBy(() -> new Pentaglot().of("a.txt", ""));
    assertThatIllegalArgumentException().isThrownBy(() -> new Run().withTimeout(Duration.ZERO));
    assertThatIllegalArgumentException().isThrownBy(() -> new Run().withMemoryLimit(0));
    assertThatIllegalArgumentException().isThrownBy(() -> new Run().withOutputLimit(-1));
    assertThatIOException().isThrownBy(() -> new Pentaglot().read(folder.resolve("absent.lama")));
  }

  @Test
  void anInterruptCancelsARunAndRemains() throws Exception {
    try (Silence input = new Silence()) {
      FutureTask<Result> task =
          new FutureTask<>(
              () -> {
                Result result = play(lama("write (1);\nread ()"), new Run().withInput(input));
                assertThat(Thread.interrupted()).isTrue();
                return result;
              });
      Thread caller = new Thread(task);
      caller.start();
      input.awaitReader();
      caller.interrupt();

      assertThat(task.get().status()).isEqualTo(Status.INTERRUPTED);
      assertThat(task.get().out()).isEqualTo("1\n> ");
      assertThat(task.get().error().place().line()).isEqualTo(2);
    }
  }

  @Test
  void aClosedPipeEndsTheRun() throws IOException {
    PipedInputStream reader = new PipedInputStream();
    Run run = new Run().withOutput(new PipedOutputStream(reader));
    reader.close();
    assertThat(lama("while true do write (1) od").run(run).status())
        .isEqualTo(Status.OUTPUT_CLOSED);
  }

  private static List<String> publicNamesOf(Class<?> type) {
    return Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getFields())
        .flatMap(Arrays::stream)
        .filter(member -> Modifier.isPublic(member.getModifiers()))
        .map(Object::toString)
        .map(text -> text.replaceAll("public |final |(java\\.[a-z.]+|penta\\.)(?=[A-Z])", ""))
        .toList();
  }
}

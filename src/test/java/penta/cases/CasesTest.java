package penta.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import penta.cases.Case.Ending;
import penta.cases.Case.Expectation;
import penta.lang.Options;
import penta.pipeline.Languages;
import penta.pipeline.Optimization;
import penta.source.Source;

/**
 * Plays the cases of every language, on every {@link Engine}. {@code
 * src/test/resources/cases/README.md} describes their files, and the properties that this test
 * reads.
 */
class CasesTest {
  private static final String PATHS =
      System.getProperty("cases", "src/test/resources/cases,scripts/training");
  private static final boolean RECORD = Boolean.getBoolean("record");
  private static final boolean SLOW = Boolean.getBoolean("slow");

  /** One line of a {@code .jsonl} file. */
  record BundledCase(String name, String source, String stdin, String stdout) {}

  @TestFactory
  List<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String path : PATHS.split(",", -1)) {
      tests.addAll(path.endsWith(".jsonl") ? inBundle(Path.of(path)) : inFolder(Path.of(path)));
    }
    assertThat(tests).as("cases in %s", PATHS).isNotEmpty();
    return tests;
  }

  private static List<DynamicTest> inFolder(Path folder) throws IOException {
    return CaseFiles.under(folder).stream()
        .filter(CaseFiles::hasExpectation)
        .map(files -> named(files.program().toString(), () -> verify(files)))
        .toList();
  }

  private static void verify(CaseFiles files) throws IOException {
    Case program = files.load();
    if (RECORD) {
      files.recordErrors(program.play(Optimization.FULL).errors());
    }
    List<Engine> engines = new ArrayList<>(Engine.of(program));
    if (files.isSlow() && !SLOW) {
      engines.removeIf(Engine::interprets);
    }
    verify(program, files.expectation(), engines);
  }

  private static List<DynamicTest> inBundle(Path bundle) throws IOException {
    Options options = CaseFiles.optionsFor(Languages.named("lama").orElseThrow(), bundle);
    Gson gson = new Gson();
    List<DynamicTest> tests = new ArrayList<>();
    for (String line : Files.readAllLines(bundle)) {
      BundledCase row = gson.fromJson(line, BundledCase.class);
      Case program = new Case(Source.of(row.name() + ".lama", row.source()), options, row.stdin());
      Expectation expectation =
          new Expectation(
              Ending.SUCCESS, Optional.of(row.stdout()), Optional.empty(), OptionalInt.empty());
      tests.add(named(row.name(), () -> verify(program, expectation, Engine.of(program))));
    }
    return tests;
  }

  private static void verify(Case program, Expectation expectation, List<Engine> engines) {
    boolean runs = expectation.ending() != Ending.COMPILE_ERROR;
    for (Engine engine : runs ? engines : engines.subList(0, 1)) {
      try {
        expectation.verify(engine.play(program));
      } catch (AssertionError failure) {
        throw new AssertionError("on " + engine + ": " + failure.getMessage(), failure);
      }
    }
  }

  /** Puts the name in the failure too, because Maven shows a dynamic test only by its number. */
  static DynamicTest named(String name, Executable test) {
    return dynamicTest(
        name,
        () -> {
          try {
            test.execute();
          } catch (AssertionError | RuntimeException | LinkageError failure) {
            throw new AssertionError(name + ": " + failure, failure);
          }
        });
  }
}

package penta.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import penta.cases.Case.Ending;
import penta.cases.NativeEngine.Variant;
import penta.pipeline.Languages;
import penta.pipeline.NativeCompiler;

/**
 * Plays the cases as native executables, with a collection due at every allocation.
 *
 * <p>By default it plays all of them in the quickest way, and a sample optimised and with {@code
 * -g}. {@code -Dnative=all}, or a list such as {@code -Dnative=clang,arm64}, plays all of them in
 * each {@link Variant} named. {@code -Dcases} chooses other folders.
 */
class NativeCasesTest {
  private static final String PATHS = System.getProperty("cases", "src/test/resources/cases");
  private static final String VARIANTS = System.getProperty("native", "");
  private static final int SAMPLE_STRIDE = 16;

  /** These allocate many millions of objects, and have a collection due less often. */
  private static final Set<String> HUGE =
      Set.of(
          "million-elements.lama", "tail-calls-of-every-kind.lama", "tail-calls-use-no-stack.lama");

  private static final String HUGE_PERIOD = "1009";

  @TestFactory
  List<DynamicTest> cases() throws IOException {
    List<CaseFiles> cases = runnableCases();
    assertThat(cases).as("cases in %s", PATHS).isNotEmpty();
    List<DynamicTest> tests = new ArrayList<>();
    for (Variant variant : variants()) {
      Optional<NativeEngine> engine = NativeEngine.find(variant);
      if (engine.isEmpty()) {
        tests.add(dynamicTest(variant.name(), () -> abort("its tools are not installed")));
        continue;
      }
      int stride = VARIANTS.isEmpty() && variant != Variant.QUICK ? SAMPLE_STRIDE : 1;
      for (int i = variants().indexOf(variant) % stride; i < cases.size(); i += stride) {
        CaseFiles files = cases.get(i);
        tests.add(
            CasesTest.named(variant + " " + files.program(), () -> verify(files, engine.get())));
      }
    }
    return tests;
  }

  private static List<Variant> variants() {
    return switch (VARIANTS) {
      case "" -> List.of(Variant.QUICK, Variant.OPTIMISED, Variant.DEBUG);
      case "all" -> List.of(Variant.values());
      default ->
          Arrays.stream(VARIANTS.toUpperCase(Locale.ROOT).split(","))
              .map(Variant::valueOf)
              .toList();
    };
  }

  private static List<CaseFiles> runnableCases() throws IOException {
    List<CaseFiles> cases = new ArrayList<>();
    for (String path : PATHS.split(",", -1)) {
      cases.addAll(CaseFiles.under(Path.of(path)));
    }
    return cases.stream()
        .filter(
            files ->
                NativeCompiler.supports(
                    Languages.forFile(files.program().toString()).orElseThrow()))
        .filter(
            files -> files.hasExpectation() && files.expectation().ending() != Ending.COMPILE_ERROR)
        .toList();
  }

  private static void verify(CaseFiles files, NativeEngine engine) throws IOException {
    boolean isHuge = HUGE.contains(files.program().getFileName().toString());
    Map<String, String> stress = Map.of("PENTA_GC_STRESS", isHuge ? HUGE_PERIOD : "1");
    Case.Outcome outcome = engine.play(files.load(), stress);
    files.expectation().verify(outcome);
  }
}

package penta.lang.fortyone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import penta.cases.Case;
import penta.diagnostic.Diagnostic;
import penta.lang.Options;
import penta.pipeline.Optimization;
import penta.source.Source;

/** Runs and checks the programs that tests generate. */
final class Scripts {
  private Scripts() {}

  static String output(String program) {
    Case.Outcome outcome = caseOf(program).play(Optimization.FULL);
    assertThat(outcome.errors()).isEmpty();
    return outcome.output();
  }

  static List<Diagnostic> errors(String program) {
    return caseOf(program).check().diagnostics();
  }

  private static Case caseOf(String program) {
    return new Case(Source.of("generated.41pp", program), Options.DEFAULT, "");
  }
}

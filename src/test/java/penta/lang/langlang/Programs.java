package penta.lang.langlang;

import penta.cases.Case;
import penta.cases.Case.Outcome;
import penta.lang.Options;
import penta.pipeline.Optimization;
import penta.source.Source;

/** Runs LangLang programs that a test has generated. */
final class Programs {
  private Programs() {}

  static Outcome run(String program, CharSequence input) {
    return new Case(Source.of("test.spl", program), Options.DEFAULT, input.toString())
        .play(Optimization.FULL);
  }
}

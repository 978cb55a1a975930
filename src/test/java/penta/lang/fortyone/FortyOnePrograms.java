package penta.lang.fortyone;

import penta.cases.Case;
import penta.fuzz.Dice;
import penta.fuzz.RandomPrograms;
import penta.lang.Options;
import penta.source.Source;

/** Random 41++ programs. */
public final class FortyOnePrograms implements RandomPrograms {
  private static final String PRELUDE = RandomPrograms.prelude(".41pp");

  @Override
  public String language() {
    return "fortyone";
  }

  @Override
  public Case generate(Dice dice) {
    String text = PRELUDE + new FortyOneWriter(dice).program();
    return new Case(Source.of("random.41pp", text), Options.DEFAULT, "");
  }
}

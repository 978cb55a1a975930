package penta.lang.lama;

import java.util.List;
import java.util.Optional;
import penta.cases.Case;
import penta.fuzz.Dice;
import penta.fuzz.RandomPrograms;
import penta.lang.Options;
import penta.source.Source;

/** Random Lama programs of both versions, a few of which import units of the library. */
public final class LamaPrograms implements RandomPrograms {
  private static final String PRELUDE = RandomPrograms.prelude(".lama");

  @Override
  public String language() {
    return "lama";
  }

  @Override
  public Case generate(Dice dice) {
    boolean isNewer = dice.oneIn(4);
    boolean importsLibrary = dice.oneIn(8);
    String text =
        (importsLibrary ? "import List, Array, Lazy;\n" : "")
            + PRELUDE
            + new LamaWriter(dice, isNewer, importsLibrary).program();
    Options options = new Options(Optional.of(isNewer ? "1.30" : "1.10"), List.of());
    String input = dice.some(3, 30, "\n", () -> Integer.toString(dice.between(-20, 20)));
    return new Case(Source.of("random.lama", text), options, input);
  }
}

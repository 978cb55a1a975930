package penta.lang.conlanglang;

import penta.cases.Case;
import penta.fuzz.Dice;
import penta.fuzz.RandomPrograms;
import penta.lang.Options;
import penta.source.Source;

/** Random ConLangLang programs, with a few words as their input. */
public final class ConLangLangPrograms implements RandomPrograms {
  private static final String PRELUDE = RandomPrograms.prelude(".cll");

  @Override
  public String language() {
    return "conlanglang";
  }

  @Override
  public Case generate(Dice dice) {
    String text = PRELUDE + new ConLangLangWriter(dice).program();
    String input = dice.some(1, 5, " ", () -> dice.word(ValueWriter.WORDS));
    return new Case(Source.of("random.cll", text), Options.DEFAULT, input);
  }
}

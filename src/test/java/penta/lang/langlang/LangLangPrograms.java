package penta.lang.langlang;

import java.util.List;
import penta.cases.Case;
import penta.fuzz.Dice;
import penta.fuzz.Engine;
import penta.fuzz.RandomPrograms;
import penta.lang.Options;
import penta.source.Source;

/** Random LangLang programs, which also run on the automata of another library. */
public final class LangLangPrograms implements RandomPrograms {
  @Override
  public String language() {
    return "langlang";
  }

  @Override
  public Case generate(Dice dice) {
    LangLangWriter writer = new LangLangWriter(dice);
    return new Case(Source.of("random.spl", writer.program()), Options.DEFAULT, writer.input());
  }

  @Override
  public List<Engine> engines() {
    return List.of(Engine.PLAIN, Engine.OPTIMISED, new Engine("naive", NaiveInterpreter::run));
  }
}

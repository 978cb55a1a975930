package penta.lang.lama;

import static penta.cases.Engine.INTERPRETER;
import static penta.cases.Engine.STACK_MACHINE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.cases.Case;
import penta.cases.NativeEngine;
import penta.cases.NativeEngine.Variant;
import penta.fuzz.Behaviour;
import penta.fuzz.Dice;
import penta.fuzz.Engine;
import penta.fuzz.RandomPrograms;
import penta.lang.Options;
import penta.source.Source;

/** Random Lama programs of both versions, a few of which import units of the library. */
public final class LamaPrograms implements RandomPrograms {
  private static final String PRELUDE = RandomPrograms.prelude(".lama");

  // The C compiler takes longer than all other engines together.
  private static final int NATIVE_STRIDE = 10;
  private static final int OPTIMISED_STRIDE = 30;

  private static final Map<String, String> STRESS = Map.of("PENTA_GC_STRESS", "1");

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

  @Override
  public List<Engine> engines() {
    List<Engine> engines = new ArrayList<>(RandomPrograms.super.engines());
    engines.add(new Engine("interpreter", each -> Behaviour.of(INTERPRETER.play(each))));
    engines.add(new Engine("stack-machine", each -> Behaviour.of(STACK_MACHINE.play(each))));
    nativeEngine("native", Variant.QUICK, NATIVE_STRIDE).ifPresent(engines::add);
    nativeEngine("native-optimised", Variant.OPTIMISED, OPTIMISED_STRIDE).ifPresent(engines::add);
    return engines;
  }

  private static Optional<Engine> nativeEngine(String name, Variant variant, int stride) {
    return NativeEngine.find(variant)
        .map(
            found ->
                new Engine(name, stride, program -> Behaviour.of(found.play(program, STRESS))));
  }
}

package penta.lang.lama;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import penta.cases.Case;
import penta.lang.Options;
import penta.pipeline.Optimization;
import penta.source.Source;

class RandomProgramsTest {
  @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
  void theOptimiserChangesNeitherOutputNorFailure(@ForAll long seed) {
    String text = new RandomPrograms(seed).program();
    Case program = new Case(Source.of("random.lama", text), Options.DEFAULT, "");
    Case.Outcome plain = program.play(Optimization.NONE);
    Case.Outcome optimised = program.play(Optimization.FULL);
    assertThat(plain.ending())
        .as("%s%n%s", text, plain.errors())
        .isNotEqualTo(Case.Ending.COMPILE_ERROR);
    assertThat(optimised.output()).as("%s", text).isEqualTo(plain.output());
    assertThat(withoutTrace(optimised)).as("%s", text).isEqualTo(withoutTrace(plain));
  }

  /** The calls shown may differ, since a tail call that has become a loop leaves no frame. */
  private static List<String> withoutTrace(Case.Outcome outcome) {
    return outcome.errors().lines().filter(line -> line.matches("error: .*| *--> .*")).toList();
  }
}

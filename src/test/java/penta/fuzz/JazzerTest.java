package penta.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short run of all targets, which share one process because Jazzer is slow to start. */
class JazzerTest {
  private static final int SEEDS_PER_TARGET = 3;
  private static final int RUNS = 1_500;

  @Test
  void noTargetHasAFaultNearItsSeeds(@TempDir Path folder)
      throws IOException, InterruptedException {
    JazzerRun jazzer = new JazzerRun(FuzzTarget.all(), folder);
    jazzer.sow(SEEDS_PER_TARGET);

    JazzerRun.Result result = jazzer.run("-seed=1", "-runs=" + RUNS);

    assertThat(result.isClean()).as("%s", Files.readString(result.log(), ISO_8859_1)).isTrue();
    assertThat(result.executions()).isEqualTo(RUNS);
  }
}

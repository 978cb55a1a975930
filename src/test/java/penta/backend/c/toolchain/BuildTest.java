package penta.backend.c.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penta.files.WholeFile;
import penta.support.Processes;

/** Builds tiny C programs, whose exit status is the sum of a header's and a source's number. */
class BuildTest {
  private static final String MAIN = "int answer(void); int main(void) { return answer(); }";

  @TempDir private Path folder;
  private final Map<String, String> environment = new HashMap<>(System.getenv());

  @BeforeEach
  void useACompilerThatKeepsALog() throws IOException {
    Processes.assumeInstalled("cc");
    Path compiler =
        Files.writeString(folder.resolve("cc"), "echo \"$*\" >>\"$LOG\"; exec cc \"$@\"");
    environment.put("CC", "sh " + compiler);
    environment.put("LOG", folder.resolve("log").toString());
    environment.put("XDG_CACHE_HOME", folder.toString());
  }

  @Test
  void onlyWhatHasChangedIsCompiledAgain() throws BuildFailure, IOException {
    assertThat(List.of(run(10, 1), compilations())).containsExactly(11, 2);
    assertThat(List.of(run(10, 1), compilations())).containsExactly(11, 0);
    assertThat(List.of(run(10, 2), compilations())).containsExactly(12, 1);
    assertThat(List.of(run(20, 2), compilations())).containsExactly(22, 2);
    environment.put("PENTA_CFLAGS", "-O1");
    assertThat(List.of(run(20, 2), compilations())).containsExactly(22, 2);
  }

  @Test
  void aDamagedCacheIsMended() throws BuildFailure, IOException {
    run(10, 1);
    for (Path object : cachedFiles()) {
      Files.writeString(object, "damaged");
    }
    assertThat(run(10, 1)).isEqualTo(11);
  }

  @Test
  void aBuildNeedsNoCache() throws BuildFailure, IOException {
    environment.put("XDG_CACHE_HOME", folder.resolve("cc").toString());
    assertThat(run(10, 1)).isEqualTo(11);
  }

  @Test
  void buildsShareTheCacheAtOnce() throws InterruptedException, ExecutionException, IOException {
    Callable<Integer> build = () -> run(10, 1);
    try (ExecutorService pool = Executors.newCachedThreadPool()) {
      for (Future<Integer> status : pool.invokeAll(List.of(build, build, build, build))) {
        assertThat(status.get()).isEqualTo(11);
      }
    }
    assertThat(cachedFiles()).hasSize(2);
  }

  @Test
  void aFailureQuotesTheCompilerAndLeavesNothing() throws IOException {
    environment.put("PENTA_CFLAGS", "--no-such-flag");
    assertThatThrownBy(() -> run(10, 1))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContaining("--no-such-flag");
    assertThat(cachedFiles()).isEmpty();
  }

  private int run(int inHeader, int inSource) throws BuildFailure, IOException {
    String answer = "#include \"base.h\"\nint answer(void) { return BASE + " + inSource + "; }";
    byte[] executable =
        Build.run(
            CCompiler.find(environment).orElseThrow(),
            Map.of("base.h", "#define BASE " + inHeader + "\n"),
            List.of(new Build.Source(MAIN, List.of()), new Build.Source(answer, List.of())));
    Path program = Files.createTempFile(folder, "program", "");
    WholeFile.writeProgram(program, executable);
    return Processes.run(folder, program.toString()).status();
  }

  /** Returns how many sources have been compiled since the last call. */
  private int compilations() throws IOException {
    List<String> commands = Files.readAllLines(folder.resolve("log"));
    Files.delete(folder.resolve("log"));
    return (int) commands.stream().filter(command -> command.startsWith("-c ")).count();
  }

  private List<Path> cachedFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("pentaglot/native"))) {
      return files.toList();
    }
  }
}

package penta.lamac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penta.lamac.Workshop.Result;

/** Builds and tests a project laid out like a course assignment, with the real {@code make}. */
class ProjectTest {
  private static final Path PROJECT = Path.of("src/test/resources/lamac/project").toAbsolutePath();

  @TempDir private Path folder;

  @Test
  void passesUnderParallelMake() throws IOException, InterruptedException {
    assertThat(make(Workshop.in(folder))).isEqualTo(new Result(0, "all passed\n", ""));
  }

  private Result make(Workshop workshop) throws IOException, InterruptedException {
    assumeTrue(workshop.shell("command -v make").status() == 0, "make is not installed");
    workshop.write(
        "bin/lamac",
        "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"\n");
    return workshop
        .with("JAVA", Path.of(System.getProperty("java.home"), "bin/java").toString())
        .with("CLASSPATH", System.getProperty("java.class.path"))
        .with("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"))
        .with("PROJECT", PROJECT.toString())
        .with("MAKEFLAGS", "")
        .shell("chmod +x bin/lamac && cp -R \"$PROJECT\" copy && cd copy && make -s -j4");
  }
}

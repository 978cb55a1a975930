package penta.lamac;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penta.support.Processes;
import penta.support.Processes.Result;

/** Builds and tests a project laid out like a course assignment, with the real {@code make -j}. */
class ProjectTest {
  private static final Path PROJECT = Path.of("src/test/resources/lamac/project").toAbsolutePath();

  @TempDir private Path folder;

  @Test
  void passesOnTheJvm() throws IOException {
    assertThat(make(Workshop.in(folder))).isEqualTo(new Result(0, "all passed\n", ""));
  }

  @Test
  void passesNatively() throws IOException {
    Workshop workshop = Workshop.in(folder).withCCompiler();
    assertThat(make(workshop)).isEqualTo(new Result(0, "all passed\n", ""));
    assertThat(Files.readString(folder.resolve("copy/src/calc"), ISO_8859_1))
        .doesNotStartWith("#!");
  }

  private Result make(Workshop workshop) throws IOException {
    Processes.assumeInstalled("make");
    workshop.write(
        "bin/lamac",
        "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"\n");
    return workshop
        .withJava()
        .with("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"))
        .with("PROJECT", PROJECT.toString())
        .with("MAKEFLAGS", "")
        .shell("chmod +x bin/lamac && cp -R \"$PROJECT\" copy && cd copy && make -s -j4");
  }
}

package penta;

import static org.assertj.core.api.Assertions.assertThat;
import static penta.Runs.lama;
import static penta.Runs.play;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penta.Outcome.Status;
import penta.Runs.Result;

class SandboxTest {
  private static final Run SANDBOX = new Run().withSandbox();

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fopen ("made", "w")    | fopen: a program in the sandbox cannot use files
          fopen ("kept", "r")    | fopen: a program in the sandbox cannot use files
          fread ("kept")         | fread: a program in the sandbox cannot use files
          fwrite ("made", "x")   | fwrite: a program in the sandbox cannot use files
          fexists ("kept")       | fexists: a program in the sandbox cannot use files
          [fread][0] ("kept")    | fread: a program in the sandbox cannot use files
          system ("echo > made") | system: a program in the sandbox cannot start processes
          getEnv ("PATH")        | getEnv: a program in the sandbox cannot read the environment
          """)
  void aRefusedCallIsAnErrorAtItsLine(String call, String title) throws IOException {
    Files.writeString(folder.resolve("kept"), "");
    Program program = lama("write (1);\n" + call + ";\nwrite (2)");

    Result refused = play(program, SANDBOX.withDirectory(folder));

    assertThat(refused.status()).isEqualTo(Status.FAILED);
    assertThat(refused.out()).isEqualTo("1\n");
    assertThat(refused.error().title()).isEqualTo(title);
    assertThat(refused.error().place().line()).isEqualTo(2);
    assertThat(folder.resolve("made")).doesNotExist();
    assertThat(play(program, new Run().withDirectory(folder)).out()).isEqualTo("1\n2\n");
  }

  @Test
  void streamsAndArgumentsRemain() {
    Program program = lama("fprintf (stderr, sysargs[1]); fprintf (stdout, readLine ())");
    Run run = SANDBOX.withArguments(List.of("argument")).withInput(Runs.typed("input"));
    Result result = play(program, run);
    assertThat(List.of(result.out(), result.err())).containsExactly("input", "argument");
  }

  @Test
  void importsStayInTheProgramsDirectoryAndOnTheImportPath() throws IOException {
    Path own = Files.createDirectory(folder.resolve("own"));
    Path other = Files.createDirectory(folder.resolve("own-other"));
    Path secret = Files.writeString(other.resolve("Secret.lama"), "public fun secret () {42}");
    Files.createSymbolicLink(own.resolve("Linked.lama"), secret);
    Files.writeString(own.resolve("Beside.lama"), "import Linked; public fun f () {secret ()}");
    Path main = Files.writeString(own.resolve("main.lama"), "import Beside; write (f ())");
    Program program = new Pentaglot().read(main);

    assertThat(play(program, new Run()).out()).isEqualTo("42\n");
    Result refused = play(program, SANDBOX);
    assertThat(refused.status()).isEqualTo(Status.REJECTED);
    assertThat(refused.error().title()).isEqualTo("the unit `Linked` is outside the sandbox");
    assertThat(program.check(SANDBOX)).isEqualTo(refused.outcome());

    Program admitted = new Pentaglot().withImportPath(List.of(other)).read(main);
    assertThat(play(admitted, SANDBOX).out()).isEqualTo("42\n");
  }
}

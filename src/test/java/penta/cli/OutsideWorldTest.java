package penta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penta.support.Processes;
import penta.support.Processes.Result;

/** What a running program meets outside: pipes, disks and signals. */
@Timeout(300)
class OutsideWorldTest {
  private static final File FULL_DISK = new File("/dev/full");

  @TempDir private Path folder;

  @Test
  void aClosedPipeEndsTheProgramQuietly() throws Exception {
    Process process = penta("while true do write (1) od").start();
    assertThat(process.getInputStream().read()).isEqualTo('1');
    process.getInputStream().close();

    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isEqualTo(141);
  }

  @Test
  void aFullDiskIsAnError() throws Exception {
    assumeTrue(FULL_DISK.exists());
    Process process = penta("write (1)").redirectOutput(FULL_DISK).start();

    assertThat(errorsOf(process)).startsWith("error: cannot write the output: ");
    assertThat(process.waitFor()).isEqualTo(255);
  }

  /** SIGTERM takes the way of Ctrl-C, and a shell does not hide it from its background jobs. */
  @Test
  void aSignalWritesOutWhatWasPrinted() throws Exception {
    Path ready = folder.resolve("ready");
    String program = "write (1); fwrite (sysargs[1], \"\");\nwhile true do skip od";
    Process process = penta(program, ready.toString()).start();
    while (!Files.exists(ready) && process.isAlive()) {
      Thread.sleep(1);
    }
    process.toHandle().destroy();

    assertThat(process.getInputStream()).hasContent("1\n");
    assertThat(errorsOf(process)).startsWith("error: interrupted\n").contains("program.lama:");
    assertThat(process.waitFor()).isEqualTo(143);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fwrite ("/dev/full", "a")                | fwrite ("/dev/full"):
          fprintf (fopen ("/dev/full", "w"), "a")  | fclose ("/dev/full"):
          fwrite ("DIR/absent/file", "a")          | fwrite ("DIR/absent/file"):
          fopen ("DIR/a.lama/file", "w")           | fopen ("DIR/a.lama/file", "w"):
          """)
  void aFileThatCannotBeWrittenIsAnError(String call, String title) throws IOException {
    assumeTrue(FULL_DISK.exists());
    Commands commands = new Commands(folder);
    commands.write("a.lama", call.replace("DIR", folder.toString()));
    Result result = commands.penta("run DIR/a.lama");

    assertThat(result.status()).isEqualTo(255);
    assertThat(result.err()).startsWith("error: " + title);
    assertThat(folder.toFile().list()).containsExactly("a.lama");
  }

  private ProcessBuilder penta(String source, String... arguments) throws IOException {
    Path file = Files.writeString(folder.resolve("program.lama"), source);
    ProcessBuilder builder = Processes.java(Main.class.getName(), "run", file.toString());
    builder.command().addAll(List.of(arguments));
    return builder;
  }

  private static String errorsOf(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }
}

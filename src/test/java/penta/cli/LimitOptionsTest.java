package penta.cli;

import static java.util.regex.Pattern.DOTALL;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import penta.support.Processes.Result;

class LimitOptionsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "--timeout .05,     time/loop.cll,     124, the time limit of 0.05 s was reached",
    "--memory 20,       memory/array.lama, 124, the memory limit of 20 MB was reached",
    "--max-output 0.25, output/words.spl,  124, the output limit of 0.25 MB was reached",
    "--sandbox,         output/command.lama, 255, system: a program in the sandbox cannot start"
  })
  void aLimitHasItsStatusAndItsMessage(String option, String file, int status, String title) {
    Result result =
        new Commands(folder).penta("run " + option + " src/test/resources/limits/" + file);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).startsWith("error: " + title).contains(file + ":");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--timeout=0", "--timeout=-1", "--timeout=2s", "--memory=1e3", "--max-output="})
  void aLimitIsAPositiveNumber(String option) throws IOException {
    Commands commands = new Commands(folder);
    commands.write("a.lama", "write (1)");
    Result result = commands.penta("run " + option + " DIR/a.lama");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("takes a positive number");
  }

  @Test
  void limitsThatAreNotReachedChangeNothing() throws IOException {
    Commands commands = new Commands(folder);
    commands.write("a.lama", "write (1)");
    String huge = "9".repeat(30);
    String options = " --timeout %s --memory %s --max-output 1 --sandbox ".formatted(huge, huge);
    assertThat(commands.penta("run" + options + "DIR/a.lama")).isEqualTo(new Result(0, "1\n", ""));
    assertThat(commands.penta("check" + options + "DIR/a.lama")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void theDocumentedMessageIsTheOneGiven() throws IOException {
    Matcher page =
        Pattern.compile(
                "```text program=(\\S+)\n(.*?)```\\s+```text command=(.*?)\n(.*?)```", DOTALL)
            .matcher(Files.readString(Path.of("docs/limits.md")));
    assertThat(page.find()).isTrue();
    Commands commands = new Commands(folder);
    commands.write(page.group(1), page.group(2));
    Result result = commands.penta(page.group(3).replace(page.group(1), "DIR/" + page.group(1)));
    assertThat(result.out() + result.err().replace("DIR/", "")).isEqualTo(page.group(4));
  }

  @Test
  void bytecodeRunsUnderLimitsToo() {
    Commands commands = new Commands(folder);
    String file = " src/test/resources/lamac/samples/arith.bc";
    assertThat(commands.penta("check" + file)).isEqualTo(new Result(0, "", ""));
    assertThat(commands.penta("run --max-output .0000001" + file).status()).isEqualTo(124);
    assertThat(commands.penta("build -o DIR/a.jar" + file).err()).contains("is bytecode");
  }
}

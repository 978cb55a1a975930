package penta.repl;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penta.cli.Cli;
import penta.cli.Host;
import penta.source.Source;
import penta.support.Processes.Result;

/** What a transcript cannot show: which stream is which, the exit status, and odd input. */
class PipeTest {
  @Test
  void outputHoldsNothingButTheValues() {
    assertThat(repl("lama", "\nvar x = 6\nx * 7")).isEqualTo(new Result(0, "42\n", ""));
    assertThat(repl("funk", "")).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void theFirstBadEntryDecidesTheStatus() {
    Result rejected = repl("lama", "nothing\n1 / 0\n3\n");
    assertThat(rejected.status()).isEqualTo(1);
    assertThat(rejected.out()).isEqualTo("3\n");
    assertThat(rejected.err()).contains("unknown name `nothing`", "division by zero");
    assertThat(repl("lama", "1 / 0\nnothing\n3\n").status()).isEqualTo(255);
  }

  @Test
  void aStackOverflowLosesNothing() {
    Result result =
        repl("funk", "kept := 7\nfunc deep() int { return 1 + deep() }\ndeep()\nkept\n");
    assertThat(result.out()).isEqualTo("7\n");
    assertThat(result.err()).startsWith("error: stack overflow");
  }

  @Test
  void quittingLeavesTheRestUnread() {
    assertThat(repl("langlang", "1\n:quit\n2\n")).isEqualTo(new Result(0, "1\n", ""));
  }

  @Test
  void entriesMayBeSavedInAnyOrdinaryWay() {
    byte[] input = "'é' ^\r\n'è'\r\n".getBytes(UTF_16);
    assertThat(repl("conlanglang", input)).isEqualTo(new Result(0, "'éè'\n", ""));
  }

  @Test
  void filesAreClosedAtTheEnd(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("log");
    repl("lama", "var log = fopen (\"" + file + "\", \"w\")\nfprintf (log, \"kept\")\n");
    assertThat(Files.readString(file)).isEqualTo("kept");
  }

  @Test
  void anEndlessLineIsRefused() {
    Result result = repl("lama", new byte[Source.LIMIT + 1]);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("above 16 MB");
  }

  @Test
  void anUnknownLanguageIsRefused() {
    Result result = repl("cobol", "");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith("error: unknown language `cobol`");
  }

  private static Result repl(String language, String input) {
    return repl(language, input.getBytes(UTF_8));
  }

  private static Result repl(String language, byte[] input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host = new Host(new ByteArrayInputStream(input), out, err, Map.of(), Host.Kind.EMBEDDED);
    int status = new Cli(host).execute(List.of("repl", language));
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}

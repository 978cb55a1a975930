package penta.lamac;

import java.io.IOException;
import java.util.regex.Pattern;
import penta.support.Processes;
import penta.support.Processes.Result;

/** Plays a session of the real gdb, in batch mode. */
final class Gdb {
  private static final String PROMPT = "(gdb) ";

  /** What differs between machines and runs: addresses, threads, processes and generated names. */
  private static final Pattern NOISE =
      Pattern.compile(
          "0x\\p{XDigit}+ in | at 0x\\p{XDigit}+| \\(\\d+ locations\\)|(?<=Breakpoint"
              + " \\d)\\.\\d|^Thread \\d+ \"\\S+\" hit |^(\\[(Thread|Switching|Inferior)|Using"
              + " host|warning: Error disabling address|.*<generated>).*\n",
          Pattern.MULTILINE);

  private Gdb() {}

  /** Runs a command that starts gdb, and types in what follows each prompt of {@code exchange}. */
  static Result play(Workshop workshop, String command, String exchange) throws IOException {
    Processes.assumeInstalled("gdb");
    StringBuilder batch = new StringBuilder(command).append(" -nx -batch");
    for (String line : exchange.lines().filter(each -> each.startsWith(PROMPT)).toList()) {
      batch.append(" -ex ").append(quoted("echo " + line + "\\n"));
      batch.append(" -ex ").append(quoted(line.substring(PROMPT.length())));
    }
    Result result = workshop.shell(batch.toString());
    String shown = result.out().replace(workshop.folder().toRealPath() + "/", "");
    return new Result(result.status(), NOISE.matcher(shown).replaceAll(""), "");
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}

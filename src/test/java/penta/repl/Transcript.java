package penta.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import penta.cli.Cli;
import penta.cli.Host;

/** Plays a session as {@code src/test/resources/repl/README.md} describes it. */
final class Transcript {
  private static final String COMMAND = "$ penta ";

  /** The dots of a trace are indented further than those of any prompt. */
  private static final Pattern TYPED = Pattern.compile("(?:[a-z]+>| {2,9}\\.\\.\\.)(?: (.*))?");

  private final ByteArrayOutputStream record = new ByteArrayOutputStream();
  private final Iterator<String> typed;

  private Transcript(List<String> lines) {
    typed = lines.stream().filter(TYPED.asMatchPredicate()).iterator();
  }

  /** Returns the transcript that the command and the typed lines of another lead to. */
  static String replay(String text) {
    List<String> lines = text.lines().toList();
    Transcript transcript = new Transcript(lines);
    ByteArrayOutputStream record = transcript.record;
    transcript.echo(lines.getFirst());
    Host host =
        new Host(
            new LineInput(transcript::type),
            record,
            record,
            Map.of("PENTA_DEBUG", "1"),
            Host.Kind.EMBEDDED);
    new Cli(host).execute(List.of(lines.getFirst().substring(COMMAND.length()).split(" ", -1)));
    return record.toString(UTF_8);
  }

  private byte[] type() {
    if (!typed.hasNext()) {
      return new byte[0];
    }
    String line = typed.next();
    echo(line);
    return withoutPrompt(line).getBytes(UTF_8);
  }

  /** Returns the typed lines, each with its line feed. */
  static List<String> typedIn(String text) {
    return text.lines().filter(TYPED.asMatchPredicate()).map(Transcript::withoutPrompt).toList();
  }

  private static String withoutPrompt(String line) {
    return TYPED.matcher(line).replaceFirst("$1") + "\n";
  }

  private void echo(String line) {
    boolean isLineOpen = record.size() > 0 && !record.toString(UTF_8).endsWith("\n");
    record.writeBytes(((isLineOpen ? "\n" : "") + line + "\n").getBytes(UTF_8));
  }
}

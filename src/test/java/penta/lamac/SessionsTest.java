package penta.lamac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import penta.support.Processes.Result;

/**
 * Plays the pages in {@code lamac/sessions}, and the documentation's pages about {@code lamac}.
 *
 * <p>A fenced block with {@code file=NAME} is written to that file. In a {@code console} block each
 * line that starts with {@code $} is a command, followed by what it prints, and by its status in
 * brackets unless that is 0. Lines that start with {@code (gdb)} are typed into the {@link Gdb}
 * that the command before them starts. {@code -Drecord=true} rewrites the pages with what happened.
 */
class SessionsTest {
  private static final Path SESSIONS = Path.of("src/test/resources/lamac/sessions");
  private static final List<Path> DOCUMENTATION =
      List.of(
          Path.of("docs/lamac.md"), Path.of("docs/file-formats.md"), Path.of("docs/bytecode.md"));

  /** These need a C compiler. */
  private static final Path NATIVE_SESSIONS = Path.of("src/test/resources/lamac/native");

  private static final List<Path> NATIVE_DOCUMENTATION = List.of(Path.of("docs/native.md"));

  private static final Pattern BLOCK =
      Pattern.compile(
          "^```(?:console|\\w+ file=(\\S+))\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
  private static final String PROMPT = "$ ";
  private static final Pattern COMMAND_START = Pattern.compile("^(?=\\$ )", Pattern.MULTILINE);

  private Workshop top;
  private Workshop current;

  @TestFactory
  Stream<DynamicTest> pagesShowWhatHappens(@TempDir Path scratch) throws IOException {
    return tests(DOCUMENTATION, SESSIONS, page -> Workshop.in(scratch.resolve(page)));
  }

  @TestFactory
  Stream<DynamicTest> nativePagesShowWhatHappens(@TempDir Path scratch) throws IOException {
    return tests(
        NATIVE_DOCUMENTATION,
        NATIVE_SESSIONS,
        page -> Workshop.in(scratch.resolve(page)).withCCompiler());
  }

  private Stream<DynamicTest> tests(
      List<Path> documentation, Path folder, Function<Path, Workshop> workshopFor)
      throws IOException {
    List<Path> pages = new ArrayList<>(documentation);
    try (Stream<Path> sessions = Files.list(folder)) {
      sessions.sorted().forEach(pages::add);
    }
    return pages.stream()
        .map(page -> dynamicTest(page.toString(), () -> verify(page, workshopFor.apply(page))));
  }

  private void verify(Path page, Workshop workshop) throws IOException {
    Files.createDirectories(workshop.folder());
    top = workshop;
    String shown = Files.readString(page);
    StringBuilder happened = new StringBuilder();
    int copied = 0;
    Matcher block = BLOCK.matcher(shown);
    while (block.find()) {
      if (block.group(1) != null) {
        top.write(block.group(1), block.group(2));
      } else {
        happened.append(shown, copied, block.start(2)).append(transcriptOf(block.group(2)));
        copied = block.end(2);
      }
    }
    assertThat(happened).as("commands").isNotEmpty();
    happened.append(shown.substring(copied));
    if (Boolean.getBoolean("record")) {
      Files.writeString(page, happened);
    } else {
      assertThat(happened.toString()).isEqualTo(shown);
    }
  }

  private String transcriptOf(String block) throws IOException {
    current = top;
    StringBuilder transcript = new StringBuilder();
    for (String exchange : COMMAND_START.split(block, -1)) {
      String line = exchange.lines().findFirst().orElseThrow();
      String command = line.substring(PROMPT.length());
      Result result =
          command.startsWith("gdb ") ? Gdb.play(current, command, exchange) : execute(command);
      transcript.append(line).append('\n').append(result.out()).append(result.err());
      if (result.status() != 0) {
        transcript.append('[').append(result.status()).append("]\n");
      }
    }
    return transcript.toString();
  }

  private Result execute(String command) throws IOException {
    List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
    if (words.size() == 2 && words.getFirst().equals("cd")) {
      current = current.at(words.getLast());
      return new Result(0, "", "");
    }
    Workshop workshop = current;
    while (words.getFirst().contains("=")) {
      String[] assignment = words.removeFirst().split("=", 2);
      workshop = workshop.with(assignment[0], assignment[1]);
    }
    return switch (words.removeFirst()) {
      case "lamac" -> workshop.lamac(words.toArray(String[]::new));
      case "penta" -> workshop.penta(String.join(" ", words));
      default -> current.shell(command);
    };
  }
}

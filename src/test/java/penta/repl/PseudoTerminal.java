package penta.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import penta.support.Processes;

/** {@code penta repl} in a process of its own, on a terminal that {@code script} provides. */
final class PseudoTerminal implements AutoCloseable {
  /** After this the process is ended, so that a test fails and does not hang. */
  private static final long PATIENCE_MINUTES = 3;

  /** The editor asks for bracketed pastes when it has taken over the terminal. */
  private static final String EDITOR_STARTS = "\033[?2004h";

  private final Process process;
  private final Reader screen;
  private final String language;

  PseudoTerminal(String language, Path home) throws IOException {
    this.language = language;
    String java =
        Processes.java(
                "@scripts/jvm.options",
                "-Dpenta.stderrIsTerminal=true",
                "penta.cli.Main",
                "repl",
                language)
            .command()
            .stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(joining(" "));
    // A job in the background would hand down that Ctrl-C is ignored.
    String command = "stty rows 50 cols 120; exec env --default-signal=INT " + java;
    ProcessBuilder builder = new ProcessBuilder("script", "-qefc", command, "/dev/null");
    builder.environment().put("SHELL", "/bin/sh");
    builder.environment().put("TERM", "xterm");
    builder.environment().put("HOME", home.toString());
    builder.environment().remove("XDG_STATE_HOME");
    builder.environment().remove("NO_COLOR");
    process = builder.redirectErrorStream(true).start();
    screen = new InputStreamReader(process.getInputStream(), UTF_8);
    CompletableFuture.delayedExecutor(PATIENCE_MINUTES, TimeUnit.MINUTES).execute(this::close);
  }

  /** Waits for the next prompt, and types. */
  PseudoTerminal enter(String keys) throws IOException {
    return expect(EDITOR_STARTS).expect(language + ">").type(keys);
  }

  PseudoTerminal type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
    return this;
  }

  /** Reads on until a text has appeared. */
  PseudoTerminal expect(String text) throws IOException {
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(text, seen.length() - text.length()) < 0) {
      int next = screen.read();
      if (next < 0) {
        throw new AssertionError(("no `" + text + "` in:\n" + seen).replace("\033", "^["));
      }
      seen.append((char) next);
    }
    return this;
  }

  int status() throws InterruptedException {
    return process.waitFor();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}

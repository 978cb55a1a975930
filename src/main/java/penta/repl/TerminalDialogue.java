package penta.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;
import org.jline.utils.Signals;

/** Takes entries from JLine's editor. While one runs, the terminal is in its ordinary mode. */
final class TerminalDialogue implements Dialogue {
  /** Is held here because a logger that nobody holds forgets its level. */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private static final int HISTORY_ENTRIES = 2_000;
  private static final long POLL_MILLIS = 100;

  private final Terminal terminal;
  private final LineReader editor;
  private final String prompt;

  /** Whether the cursor is behind something that the program or the terminal has written. */
  private volatile boolean isLineOpen;

  private TerminalDialogue(Terminal terminal, Drafts drafts, TerminalSettings settings) {
    this.terminal = terminal;
    String language = drafts.language().name();
    prompt = language + "> ";
    editor =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("penta")
            .parser(new Continuation(drafts))
            .completer(new Completions(drafts))
            .highlighter(new Colours(drafts))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ... ")
            .variable(LineReader.HISTORY_SIZE, HISTORY_ENTRIES)
            .option(Option.DISABLE_HIGHLIGHTER, !settings.isColoured())
            // To the languages, `!`, backslashes and spaces all mean something.
            .option(Option.DISABLE_EVENT_EXPANSION, true)
            .option(Option.HISTORY_REDUCE_BLANKS, false)
            .option(Option.HISTORY_IGNORE_SPACE, false)
            .option(Option.COMPLETE_MATCHER_TYPO, false)
            .build();
    HistoryFile.prepare(settings.historyFolder(), language)
        .ifPresent(file -> editor.setVariable(LineReader.HISTORY_FILE, file));
    Indenting.bind(editor);
  }

  /** Takes over the terminal. From now on Ctrl-C interrupts the calling thread. */
  static Dialogue open(Drafts drafts, TerminalSettings settings) throws IOException {
    JLINE_LOG.setLevel(Level.OFF);
    Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .encoding(UTF_8)
            .stdinEncoding(UTF_8)
            .stdoutEncoding(UTF_8)
            // Asking the terminal about this would swallow what is typed meanwhile.
            .graphemeCluster(false)
            .build();
    TerminalDialogue dialogue = new TerminalDialogue(terminal, drafts, settings);
    Thread caller = Thread.currentThread();
    terminal.handle(
        Terminal.Signal.INT,
        _ -> {
          // The terminal has echoed ^C.
          dialogue.isLineOpen = true;
          caller.interrupt();
        });
    if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
      // JLine leaves the signal alone on such a terminal, as in a buffer of Emacs.
      Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
    }
    terminal.writer().println("Type :help for the commands, or Ctrl-D to leave.");
    return dialogue;
  }

  @Override
  public Optional<String> nextEntry() {
    // A Ctrl-C that has been heeded, or has come too late, is not meant for the next entry.
    Thread.interrupted();
    freshLine();
    try {
      return Optional.of(editor.readLine(prompt) + "\n");
    } catch (UserInterruptException _) {
      return Optional.of("\n");
    } catch (EndOfFileException _) {
      return Optional.empty();
    }
  }

  /** Goes through JLine's reader, which keeps for the editor what a stopped read was to get. */
  @Override
  public InputStream input() {
    return new LineInput(this::readLine);
  }

  private byte[] readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = read(); next >= 0; next = read()) {
      // What was typed ahead, while the editor had the terminal, has carriage returns.
      if (next == '\n' || next == '\r') {
        line.append('\n');
        isLineOpen = next == '\r' && isLineOpen;
        break;
      }
      line.append((char) next);
    }
    return line.toString().getBytes(UTF_8);
  }

  /** A read without a time limit would not notice an interrupt. */
  private int read() throws IOException {
    while (!Thread.currentThread().isInterrupted()) {
      int next = terminal.reader().read(POLL_MILLIS);
      if (next != NonBlockingReader.READ_EXPIRED) {
        return next;
      }
    }
    throw new InterruptedIOException();
  }

  @Override
  public OutputStream watch(OutputStream output) {
    return new FilterOutputStream(output) {
      @Override
      public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0) {
          isLineOpen = bytes[offset + length - 1] != '\n';
          output.write(bytes, offset, length);
        }
      }
    };
  }

  @Override
  public void freshLine() {
    if (isLineOpen) {
      isLineOpen = false;
      terminal.writer().println();
    }
    terminal.flush();
  }

  @Override
  public boolean isAttended() {
    return true;
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}

package penta.repl;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.util.Optional;
import penta.index.Lexeme;
import penta.source.Encoding;
import penta.source.Source;
import penta.source.TextInput;

/**
 * Cuts a stream into entries, and writes nothing. It reads ahead only if the next line may belong
 * to the entry, so another program can hold a conversation with the session.
 */
final class PipeDialogue implements Dialogue {
  private static final String CLOSING_BRACKETS = ")]}";

  private final InputStream in;
  private final Drafts drafts;

  /** A line that was read and did not belong to the entry before it, or else empty. */
  private String ahead = "";

  PipeDialogue(InputStream in, Drafts drafts) {
    // Through a channel, waiting for a line ends on an interrupt.
    InputStream interruptible = Channels.newInputStream(Channels.newChannel(in));
    this.in = new BufferedInputStream(new TextInput(interruptible));
    this.drafts = drafts;
  }

  @Override
  public Optional<String> nextEntry() throws IOException {
    String text = takeLine();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    while (goesOn(text)) {
      text += takeLine();
      requireWithinLimit(text.length());
    }
    return Optional.of(text);
  }

  /** The rest of a block with a syntax error must not run as entries of its own. */
  private boolean goesOn(String text) throws IOException {
    return switch (drafts.progressOf(text)) {
      case UNFINISHED -> !peekLine().isEmpty();
      case EXTENSIBLE -> !peekLine().isBlank() && drafts.isContinued(text, peekLine());
      case COMPLETE -> false;
      case BROKEN -> hasOpenBracket(text) && isInsideBlock(peekLine());
    };
  }

  private boolean hasOpenBracket(String text) {
    int open = 0;
    for (Lexeme lexeme : drafts.lexemesOf(text)) {
      open += lexeme.opensBracket() ? 1 : 0;
      open -= lexeme.closesBracket() ? 1 : 0;
    }
    return open > 0;
  }

  private static boolean isInsideBlock(String line) {
    return !line.isEmpty()
        && (Character.isWhitespace(line.charAt(0))
            || CLOSING_BRACKETS.indexOf(line.charAt(0)) >= 0);
  }

  private String peekLine() throws IOException {
    if (ahead.isEmpty()) {
      String line = Encoding.decodeUtf8(readLine());
      ahead = line.isEmpty() || line.endsWith("\n") ? line : line + "\n";
    }
    return ahead;
  }

  private String takeLine() throws IOException {
    String line = peekLine();
    ahead = "";
    return line;
  }

  private byte[] readLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next;
    do {
      next = in.read();
      if (next >= 0) {
        line.write(next);
        requireWithinLimit(line.size());
      }
    } while (next >= 0 && next != '\n');
    return line.toByteArray();
  }

  private static void requireWithinLimit(int length) throws IOException {
    if (length > Source.LIMIT) {
      throw new IOException("it has a line or an entry above " + Source.LIMIT_MEGABYTES + " MB");
    }
  }

  @Override
  public InputStream input() {
    return new LineInput(() -> ahead.isEmpty() ? readLine() : Encoding.encode(takeLine()));
  }

  @Override
  public boolean isAttended() {
    return false;
  }

  /** The stream is the caller's. */
  @Override
  public void close() {}
}

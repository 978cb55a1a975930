package penta.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import penta.source.TextInput;

/**
 * A program's three standard streams, as bytes. Input comes through a {@link TextInput}.
 *
 * <p>Output is buffered. It is flushed before the program waits for input, so that a prompt shows,
 * and before anything goes to standard error, so that the two stay in order on a terminal.
 */
public final class Console {
  /** What {@link #peek} and {@link #read} give at the end of the input. */
  public static final int END = -1;

  private static final int BUFFER_BYTES = 1 << 15;

  private final StoppableInput source;
  private final InputStream in;
  private final OutputStream out;
  private final OutputStream err;
  private final boolean ownsProcessStreams;
  private final byte[] input = new byte[BUFFER_BYTES];
  private final byte[] output = new byte[BUFFER_BYTES];
  private int inputStart;
  private int inputEnd;
  private int outputEnd;
  private boolean isShared;

  /** The bytes that may yet be sent, to both streams together. */
  private long allowance = Limits.UNLIMITED;

  /** How much of the buffer may be filled. Near the limit it shrinks, so no write has to count. */
  private int room = BUFFER_BYTES;

  /**
   * Makes a console.
   *
   * @param ownsProcessStreams whether these are the streams that a child process would inherit
   */
  public Console(InputStream in, OutputStream out, OutputStream err, boolean ownsProcessStreams) {
    this.source = new StoppableInput(in);
    this.in = new TextInput(source);
    this.out = out;
    this.err = err;
    this.ownsProcessStreams = ownsProcessStreams;
  }

  public boolean ownsProcessStreams() {
    return ownsProcessStreams;
  }

  /** Returns the next byte of input, from 0 to 255, without taking it. */
  public int peek() {
    return inputStart < inputEnd || refill() ? Byte.toUnsignedInt(input[inputStart]) : END;
  }

  /** Takes the next byte of input, from 0 to 255. */
  public int read() {
    int next = peek();
    if (next != END) {
      inputStart++;
    }
    return next;
  }

  /**
   * Begins an entry of a session, whose input comes a line at a time and also brings the entries.
   * What an earlier one has left of a line is dropped.
   */
  public void beginEntry() {
    isShared = true;
    inputStart = inputEnd;
  }

  /** Takes all the input that is left; in a session, that up to an empty line. */
  public byte[] readAll() {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    while (peek() != END) {
      boolean isLast = isShared && peek() == '\n';
      all.write(input, inputStart, inputEnd - inputStart);
      inputStart = inputEnd;
      if (isLast) {
        break;
      }
    }
    return all.toByteArray();
  }

  public void write(int oneByte) {
    if (outputEnd >= room) {
      writePastRoom(new byte[] {(byte) oneByte}, 0, 1);
    } else {
      output[outputEnd] = (byte) oneByte;
      outputEnd++;
    }
  }

  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  public void write(byte[] bytes, int offset, int length) {
    if (length > room - outputEnd) {
      writePastRoom(bytes, offset, length);
    } else {
      System.arraycopy(bytes, offset, output, outputEnd, length);
      outputEnd += length;
    }
  }

  private void writePastRoom(byte[] bytes, int offset, int length) {
    flush();
    StopSignal.poll();
    if (length > room) {
      send(out, bytes, offset, length);
    } else {
      write(bytes, offset, length);
    }
  }

  /** Writes text that is known to be ASCII, such as the digits of a number. */
  public void writeAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      write(text.charAt(i));
    }
  }

  public void writeError(byte[] bytes) {
    flush();
    send(err, bytes, 0, bytes.length);
  }

  public synchronized void flush() {
    requireWanted();
    int length = outputEnd;
    outputEnd = 0;
    if (length > 0) {
      send(out, output, 0, length);
    }
  }

  /** Flushes when there is already something else to report. */
  void flushQuietly() {
    try {
      flush();
    } catch (Failure | Stopped _) {
      // The output is lost, as it would be if the process were killed.
    }
  }

  void limitOutput(long bytes) {
    allowance = bytes;
    room = (int) Math.min(BUFFER_BYTES, bytes);
  }

  void endReading() {
    source.close();
  }

  private boolean refill() {
    flush();
    try {
      inputStart = 0;
      inputEnd = Math.max(0, in.read(input));
      return inputEnd > 0;
    } catch (IOException problem) {
      throw new Failure("cannot read the input: " + problem.getMessage());
    }
  }

  private synchronized void send(OutputStream stream, byte[] bytes, int offset, int length) {
    requireWanted();
    int allowed = (int) Math.min(length, allowance);
    limitOutput(allowance - allowed);
    try {
      stream.write(bytes, offset, allowed);
      stream.flush();
    } catch (IOException problem) {
      throw Pipes.isClosedPipe(problem)
          ? new Stopped(Stopped.Reason.CLOSED_PIPE)
          : new Failure("cannot write the output: " + problem.getMessage());
    }
    if (allowed < length) {
      throw new Stopped(Stopped.Reason.OUTPUT);
    }
  }

  /** Nothing may be written after a run has been reported to have ended. */
  private static void requireWanted() {
    if (Supervisor.hasLeftCallerBehind()) {
      throw new Stopped(Stopped.Reason.INTERRUPT);
    }
  }
}

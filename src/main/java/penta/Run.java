package penta;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Limits;
import penta.runtime.Polling;
import penta.source.Source;

/**
 * What one run of a {@link Program} gets: streams, arguments, limits and a sandbox. It is
 * immutable: each {@code with} method returns a changed copy.
 *
 * <p>A run uses its streams from threads of its own. It flushes them, but never closes them, and
 * may read more input than the program asks for.
 */
public final class Run {
  private static final Path OWN_DIRECTORY = Path.of("");

  private record Streams(InputStream in, OutputStream out, OutputStream err, boolean ofProcess) {}

  private final Streams streams;
  private final List<String> arguments;
  private final Path directory;
  private final Limits limits;

  /** Describes a run with no input, no arguments and no limits, whose output is dropped. */
  public Run() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    InputStream nothing = new ByteArrayInputStream(new byte[0]);
    this(new Streams(nothing, nowhere, nowhere, false), List.of(), OWN_DIRECTORY, Limits.NONE);
  }

  private Run(Streams streams, List<String> arguments, Path directory, Limits limits) {
    this.streams = streams;
    this.arguments = arguments;
    this.directory = directory;
    this.limits = limits;
  }

  /**
   * Gives the program its standard input.
   *
   * @param in the bytes to read
   * @return the changed copy
   */
  public Run withInput(InputStream in) {
    return with(new Streams(Objects.requireNonNull(in), streams.out(), streams.err(), false));
  }

  /**
   * Gives the program its standard output.
   *
   * @param out where its bytes go
   * @return the changed copy
   */
  public Run withOutput(OutputStream out) {
    return with(new Streams(streams.in(), Objects.requireNonNull(out), streams.err(), false));
  }

  /**
   * Gives the program its standard error. Diagnostics do not go there, but into the outcome.
   *
   * @param err where its bytes go
   * @return the changed copy
   */
  public Run withErrorOutput(OutputStream err) {
    return with(new Streams(streams.in(), streams.out(), Objects.requireNonNull(err), false));
  }

  /**
   * Declares that this run is all that the process does: the streams given so far are its standard
   * ones, and it ends after the run. Commands that the program starts then inherit the streams. And
   * unless there is a limit on time or memory, the program is compiled without the means to stop
   * it: an interrupt ends the run, but may leave its thread going.
   *
   * @return the changed copy
   */
  public Run withWholeProcess() {
    return with(new Streams(streams.in(), streams.out(), streams.err(), true));
  }

  /**
   * Gives the program its arguments.
   *
   * @param arguments those that follow the program's own name
   * @return the changed copy
   */
  public Run withArguments(List<String> arguments) {
    return new Run(streams, List.copyOf(arguments), directory, limits);
  }

  /**
   * Gives the program a working directory other than that of the JVM.
   *
   * @param directory where its relative paths start, and its commands run
   * @return the changed copy
   */
  public Run withDirectory(Path directory) {
    return new Run(streams, arguments, Objects.requireNonNull(directory), limits);
  }

  /**
   * Limits the time that the program may run for, by the clock. Checking and compiling it may each
   * take as long again, and at least ten seconds.
   *
   * @param time the limit
   * @return the changed copy
   * @throws IllegalArgumentException if the limit is not positive
   */
  public Run withTimeout(Duration time) {
    require(time.isPositive(), "a timeout must be positive");
    return with(limits.withTime(time));
  }

  /**
   * Limits the data that the program may keep at one time, and likewise its stack. Garbage does not
   * count. The limit is checked by collecting the JVM's whole heap, so a program may be past it for
   * a while; {@code docs/limits.md} says by how much.
   *
   * @param bytes the limit
   * @return the changed copy
   * @throws IllegalArgumentException if the limit is not positive
   */
  public Run withMemoryLimit(long bytes) {
    require(bytes > 0, "a memory limit must be positive");
    return with(limits.withMemory(bytes));
  }

  /**
   * Limits what the program may write to standard output and standard error together. A program
   * that tries to write more is stopped with exactly so much written.
   *
   * @param bytes the limit
   * @return the changed copy
   * @throws IllegalArgumentException if the limit is negative
   */
  public Run withOutputLimit(long bytes) {
    require(bytes >= 0, "an output limit cannot be negative");
    return with(limits.withOutput(bytes));
  }

  /**
   * Keeps the program from files, processes and the environment, and from importing units that lie
   * outside its own directory and the import path. It sets no limits.
   *
   * @return the changed copy
   */
  public Run withSandbox() {
    return with(limits.withSandbox());
  }

  Limits limits() {
    return limits;
  }

  boolean isWholeProcess() {
    return streams.ofProcess();
  }

  Polling polling() {
    return isWholeProcess() && !limits.needPolling() ? Polling.OFF : Polling.ON;
  }

  Execution newExecution(Source program) {
    List<String> command = new ArrayList<>(arguments);
    command.addFirst(nameOf(program));
    Console console = new Console(streams.in(), streams.out(), streams.err(), streams.ofProcess());
    return new Execution(console, command, limits, directory);
  }

  /** A program in the working directory is named as seen from there. */
  private String nameOf(Source program) {
    if (directory.equals(OWN_DIRECTORY) || program.path().isEmpty()) {
      return program.name();
    }
    Path file = program.path().get().toAbsolutePath();
    Path folder = directory.toAbsolutePath();
    return (file.startsWith(folder) ? folder.relativize(file) : file).toString();
  }

  private Run with(Streams changed) {
    return new Run(changed, arguments, directory, limits);
  }

  private Run with(Limits changed) {
    return new Run(streams, arguments, directory, changed);
  }

  private static void require(boolean condition, String rule) {
    if (!condition) {
      throw new IllegalArgumentException(rule);
    }
  }
}

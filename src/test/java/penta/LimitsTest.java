package penta;

import static org.assertj.core.api.Assertions.assertThat;
import static penta.Runs.MB;
import static penta.Runs.lama;
import static penta.Runs.play;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import penta.Outcome.Status;
import penta.Runs.Result;
import penta.support.Processes;
import penta.support.Silence;

/** {@code src/test/resources/limits/README.md} describes the programs that this stops. */
@Timeout(300)
class LimitsTest {
  private static final Path RUNAWAYS = Path.of("src/test/resources/limits");
  private static final Duration FIRST_TIMEOUT = Duration.ofMillis(150);
  private static final int MOST_DOUBLINGS = 9;

  /** Keeps about so many megabytes, while it makes garbage a hundred times that. */
  private static final String CHURN =
      """
      var kept = makeArray (stringInt (sysargs[1])), i;
      for i := 0, i < kept.length, i := i + 1 do kept[i] := makeString (1000000) od;
      for i := 0, i < 20000, i := i + 1 do kept[0] := makeString (40000) od;
      write (kept.length)
      """;

  static List<Path> time() throws IOException {
    return programsIn("time");
  }

  static List<Path> memory() throws IOException {
    return programsIn("memory");
  }

  static List<Path> output() throws IOException {
    return programsIn("output");
  }

  /** On a busy machine a program may need more time to get as far as running away. */
  @ParameterizedTest
  @MethodSource
  void time(Path file) throws IOException {
    Program program = new Pentaglot().read(file);
    Result result = stop(program, new Run().withTimeout(FIRST_TIMEOUT), Status.TIME_LIMIT);
    for (int i = 1; i <= MOST_DOUBLINGS && result.error().place().line() <= startOf(file); i++) {
      Run longer = new Run().withTimeout(FIRST_TIMEOUT.multipliedBy(1L << i));
      result = stop(program, longer, Status.TIME_LIMIT);
    }
    assertThat(result.error().title()).matches("the time limit of [0-9.]+ s was reached");
    assertStoppedAfterItsStart(file, result);
  }

  @ParameterizedTest
  @MethodSource
  void memory(Path file) throws IOException {
    Run run = new Run().withMemoryLimit(16 * MB);
    Result result = stop(new Pentaglot().read(file), run, Status.MEMORY_LIMIT);
    assertThat(result.error().title()).isEqualTo("the memory limit of 16 MB was reached");
    assertStoppedAfterItsStart(file, result);
  }

  @ParameterizedTest
  @MethodSource
  void output(Path file) throws IOException {
    Run run = new Run().withOutputLimit(50_001);
    Result result = stop(new Pentaglot().read(file), run, Status.OUTPUT_LIMIT);
    assertThat(result.error().title()).isEqualTo("the output limit of 50001 bytes was reached");
    assertThat(result.out() + result.err()).hasSize(50_001);
    assertStoppedAfterItsStart(file, result);
  }

  @Test
  void outputMayFillItsLimit() {
    Program program = lama("write (12); write (34)");
    assertThat(play(program, new Run().withOutputLimit(6)).status()).isEqualTo(Status.SUCCESS);
    assertThat(play(program, new Run().withOutputLimit(5)).out()).isEqualTo("12\n34");
    assertThat(play(program, new Run().withOutputLimit(0)).status()).isEqualTo(Status.OUTPUT_LIMIT);
  }

  @Test
  void garbageDoesNotCountAsMemory() {
    Run run = new Run().withMemoryLimit(16 * MB);
    assertThat(play(lama(CHURN), run.withArguments(List.of("12"))).out()).isEqualTo("12\n");
  }

  @Test
  void onlyTheRunThatKeepsTheMemoryIsStopped() throws Exception {
    Run run = new Run().withMemoryLimit(16 * MB);
    Program hoarder = new Pentaglot().read(RUNAWAYS.resolve("memory/list.lama"));
    Program churner = lama("var s; while true do s := makeString (40000) od");
    try (ExecutorService pool = Executors.newCachedThreadPool()) {
      List<Future<Outcome>> innocent = new ArrayList<>();
      innocent.add(pool.submit(() -> churner.run(run)));
      innocent.add(pool.submit(() -> churner.run(run)));
      Outcome guilty = hoarder.run(run);
      pool.shutdownNow();

      assertThat(guilty.status()).isEqualTo(Status.MEMORY_LIMIT);
      for (Future<Outcome> each : innocent) {
        assertThat(each.get().status()).isEqualTo(Status.INTERRUPTED);
      }
    }
  }

  @Test
  void stoppingOneRunLeavesAnotherOfTheSameProgram() throws Exception {
    Program program = lama("var n = read (); while n do skip od; write (7)");
    PipedOutputStream keyboard = new PipedOutputStream();
    Run patient = new Run().withInput(new PipedInputStream(keyboard));
    FutureTask<Result> other = new FutureTask<>(() -> play(program, patient));
    new Thread(other).start();

    Run hasty = new Run().withInput(Runs.typed("1")).withTimeout(FIRST_TIMEOUT);
    assertThat(program.run(hasty).status()).isEqualTo(Status.TIME_LIMIT);
    keyboard.write('0');
    keyboard.close();
    assertThat(other.get().out()).isEqualTo("> 7\n");
  }

  @Test
  void aStopEndsTheCommandsThatAProgramHasStarted() throws Exception {
    Processes.assumeInstalled("sh", "sleep");
    PipedInputStream screen = new PipedInputStream();
    Run run = new Run().withOutput(new PipedOutputStream(screen));
    Program program = lama("system (\"sleep 1000 & echo $!; wait\")");
    FutureTask<Outcome> outcome = new FutureTask<>(() -> program.run(run));
    Thread caller = new Thread(outcome);
    caller.start();
    StringBuilder pid = new StringBuilder();
    for (int next = screen.read(); next != '\n'; next = screen.read()) {
      pid.append((char) next);
    }
    ProcessHandle sleeper = ProcessHandle.of(Long.parseLong(pid.toString())).orElseThrow();
    while (!sleeper.info().command().orElse("").endsWith("sleep")) {
      Thread.sleep(1);
    }

    caller.interrupt();

    assertThat(outcome.get().status()).isEqualTo(Status.INTERRUPTED);
    // A process that is dead, but that nobody has waited for, no longer has a command.
    while (sleeper.info().command().isPresent()) {
      Thread.sleep(1);
    }
  }

  @Test
  void aWriteThatBlocksDoesNotHoldUpTheOutcome() throws IOException {
    try (PipedInputStream neverRead = new PipedInputStream()) {
      Run run = new Run().withOutput(new PipedOutputStream(neverRead)).withTimeout(FIRST_TIMEOUT);
      Outcome outcome = lama("while true do write (1) od").run(run);
      assertThat(outcome.status()).isEqualTo(Status.TIME_LIMIT);
    }
    Runs.programThreads().forEach(LimitsTest::awaitEnd);
  }

  private static Result stop(Program program, Run run, Status expected) {
    try (Silence input = new Silence()) {
      Result result = play(program, run.withInput(input));
      assertThat(result.status()).as("%s", result.outcome()).isEqualTo(expected);
      // With its input still blocked, too.
      Runs.programThreads().forEach(LimitsTest::awaitEnd);
      return result;
    }
  }

  private static void awaitEnd(Thread thread) {
    try {
      assertThat(thread.join(Duration.ofMinutes(1))).as("the program's thread has ended").isTrue();
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }

  private static void assertStoppedAfterItsStart(Path file, Result result) throws IOException {
    assertThat(result.out()).containsPattern("^'?started'?\n");
    assertThat(result.error().place().line()).as("%s", result.error()).isGreaterThan(startOf(file));
  }

  /** Returns the number of the line that prints {@code started}. */
  private static int startOf(Path file) throws IOException {
    String text = Files.readString(file);
    return (int) text.substring(0, text.indexOf("started")).lines().count();
  }

  private static List<Path> programsIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(RUNAWAYS.resolve(folder))) {
      return files.sorted().toList();
    }
  }
}

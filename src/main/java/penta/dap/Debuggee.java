package penta.dap;

import static org.eclipse.lsp4j.debug.OutputEventArgumentsCategory.STDERR;
import static org.eclipse.lsp4j.debug.OutputEventArgumentsCategory.STDOUT;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.jspecify.annotations.Nullable;
import penta.debug.Debugger;
import penta.debug.Debugger.Motion;
import penta.debug.Instrumentation;
import penta.debug.SourceMap;
import penta.debug.Stop;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.TextRenderer;
import penta.files.FileProblems;
import penta.pipeline.Compilation;
import penta.pipeline.Ending;
import penta.pipeline.Executable;
import penta.pipeline.Optimization;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.runtime.Limits;
import penta.runtime.Polling;

/** The program that has been launched, and its one run. */
final class Debuggee {
  // The exit statuses that `penta run` has.
  private static final int SUCCESS = 0;
  private static final int FAULT = 70;
  private static final int INTERRUPTED = 130;
  private static final int FAILED = 255;

  private static final Duration REMINDER = Duration.ofMillis(100);

  private final IDebugProtocolClient client;
  private final SourceMap map = new SourceMap();
  private final Debugger debugger;
  private final Executable executable;
  private final InputStream input;
  private final OutputEvents output;
  private final OutputEvents errors;
  private final Execution execution;
  private @Nullable Thread runner;
  private volatile Optional<Diagnostic> failure = Optional.empty();

  Debuggee(
      Launch launch,
      Compilation compilation,
      IDebugProtocolClient client,
      Consumer<Stop> listener) {
    this.client = client;
    this.debugger = new Debugger(map, launch.stopsOnEntry() ? Motion.START : Motion.RUN, listener);
    this.executable =
        launch.isDebugged()
            ? instrument(compilation, map)
            : compilation.compile(Optimization.FULL, Polling.ON);
    this.input = launch.input().map(Debuggee::open).orElseGet(InputStream::nullInputStream);
    this.output = new OutputEvents(client, STDOUT, debugger::pauseIfAsked);
    this.errors = new OutputEvents(client, STDERR, debugger::pauseIfAsked);
    Console console = new Console(input, output, errors, /* ownsProcessStreams= */ false);
    List<String> arguments = new ArrayList<>(launch.arguments());
    arguments.addFirst(launch.program().toString());
    this.execution = new Execution(console, arguments, Limits.NONE, launch.directory());
    debugger.follow(execution);
  }

  /** Compiles a program for debugging, and fills in its map. */
  static Executable instrument(Compilation compilation, SourceMap map) {
    return compilation
        .withNotes(program -> Instrumentation.run(program, map))
        .compile(Optimization.NONE, Polling.ON);
  }

  SourceMap map() {
    return map;
  }

  Debugger debugger() {
    return debugger;
  }

  /** Returns the error that the program has ended in, if it has. */
  Optional<Diagnostic> failure() {
    return failure;
  }

  boolean hasStarted() {
    return runner != null;
  }

  void start(Consumer<Throwable> faults) {
    runner = Thread.ofPlatform().name("debuggee").daemon().start(() -> runAndReport(faults));
  }

  /** Ends the run, whether it is running or stopped, and waits until the client has been told. */
  void terminate() {
    try {
      // A run that is only about to begin does not hear of an interrupt.
      for (Duration wait = Duration.ZERO; runner != null && !runner.join(wait); wait = REMINDER) {
        execution.interrupt();
        debugger.abandon();
      }
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
  }

  private void runAndReport(Consumer<Throwable> faults) {
    ExitedEventArguments exit = new ExitedEventArguments();
    try {
      exit.setExitCode(conclude(run()));
    } catch (IOException | RuntimeException | Error fault) {
      faults.accept(fault);
      exit.setExitCode(FAULT);
    }
    client.exited(exit);
    client.terminated(new TerminatedEventArguments());
  }

  private Ending run() throws IOException {
    try (input;
        output;
        errors) {
      return executable.run(execution);
    }
  }

  private int conclude(Ending ending) {
    return switch (ending) {
      case Ending.Finished _ -> SUCCESS;
      case Ending.Halted _ -> INTERRUPTED;
      case Ending.Failed(Diagnostic error) -> {
        failure = Optional.of(error);
        OutputEvents.send(client, STDERR, TextRenderer.render(List.of(error)));
        debugger.stopAfterFailure();
        yield FAILED;
      }
    };
  }

  private static InputStream open(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException();
      }
      return Files.newInputStream(file);
    } catch (IOException problem) {
      throw new Refusal("cannot read `" + file + "`: " + FileProblems.reason(file, problem));
    }
  }
}

package penta.dap;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.jspecify.annotations.Nullable;
import penta.debug.Debugger.Motion;
import penta.debug.SourceMap;
import penta.debug.Stop;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.TextRenderer;
import penta.pipeline.Compilation;

/**
 * Answers the requests of one session.
 *
 * <p>The program starts once it has been launched and the client has set its breakpoints, in either
 * order. It has one thread.
 */
final class Server implements IDebugProtocolServer {
  private static final int THREAD = 1;

  private final Function<Launch, Compilation> frontEnd;
  private final Consumer<Throwable> faults;
  private final Breakpoints breakpoints = new Breakpoints();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  /** What must wait until the current request has been answered. */
  private final Queue<Runnable> afterwards = new ArrayDeque<>();

  private @Nullable IDebugProtocolClient client;
  private Places places = Places.DEFAULT;
  private boolean isConfigured;
  private @Nullable Debuggee debuggee;

  /** Null unless the program stands still. */
  private volatile @Nullable Inspection inspection;

  Server(Function<Launch, Compilation> frontEnd, Consumer<Throwable> faults) {
    this.frontEnd = frontEnd;
    this.faults = faults;
  }

  void connect(IDebugProtocolClient newClient) {
    client = newClient;
  }

  void followUp() {
    while (!afterwards.isEmpty()) {
      afterwards.remove().run();
    }
  }

  void close() {
    endProgram();
    closed.complete(true);
  }

  void awaitClose() {
    closed.join();
  }

  // Starting and ending

  @Override
  public CompletableFuture<Capabilities> initialize(@Nullable InitializeRequestArguments request) {
    places = request == null ? Places.DEFAULT : Places.of(request);
    Capabilities capabilities = new Capabilities();
    capabilities.setSupportsConfigurationDoneRequest(true);
    capabilities.setSupportsFunctionBreakpoints(true);
    capabilities.setSupportsEvaluateForHovers(true);
    capabilities.setSupportsClipboardContext(true);
    capabilities.setSupportsDelayedStackTraceLoading(true);
    capabilities.setSupportsExceptionInfoRequest(true);
    capabilities.setSupportsTerminateRequest(true);
    afterwards.add(client()::initialized);
    return completedFuture(capabilities);
  }

  @Override
  public CompletableFuture<Void> launch(Map<String, Object> request) {
    if (debuggee != null) {
      throw new Refusal("a program has already been launched");
    }
    Launch launch = Launch.of(required(request, "arguments"), places);
    Compilation compilation = frontEnd.apply(launch);
    if (compilation.hasErrors()) {
      String errors = TextRenderer.render(compilation.diagnostics());
      OutputEvents.send(client(), OutputEventArgumentsCategory.STDERR, errors);
      throw new Refusal("`" + launch.program().getFileName() + "` has errors");
    }
    debuggee = new Debuggee(launch, compilation, client(), this::stopped);
    return then(
        () -> {
          moveBreakpoints();
          startIfReady();
        });
  }

  @Override
  public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments request) {
    isConfigured = true;
    return then(this::startIfReady);
  }

  @Override
  public CompletableFuture<Void> terminate(TerminateArguments request) {
    if (debuggee != null && debuggee.hasStarted()) {
      return then(this::endProgram);
    }
    return then(() -> client().terminated(new TerminatedEventArguments()));
  }

  @Override
  public CompletableFuture<Void> disconnect(DisconnectArguments request) {
    endProgram();
    return then(this::close);
  }

  private void startIfReady() {
    if (isConfigured && debuggee != null && !debuggee.hasStarted()) {
      debuggee.start(faults);
    }
  }

  private void endProgram() {
    if (debuggee != null) {
      debuggee.terminate();
    }
    inspection = null;
  }

  // Breakpoints

  @Override
  public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments request) {
    var source = required(required(request, "arguments").getSource(), "source");
    Path file = places.pathOf(required(source.getPath(), "source.path"), Path.of(""));
    List<Integer> lines =
        listOf(request.getBreakpoints()).stream()
            .map(each -> places.fromClient(each.getLine()))
            .toList();
    SourceMap map = debuggee != null ? debuggee.map() : mapOfAlone(file);
    SetBreakpointsResponse response = new SetBreakpointsResponse();
    response.setBreakpoints(arm(breakpoints.setLines(file, lines, map)));
    return completedFuture(response);
  }

  @Override
  public CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
      SetFunctionBreakpointsArguments request) {
    List<String> names =
        listOf(required(request, "arguments").getBreakpoints()).stream()
            .map(each -> required(each.getName(), "name"))
            .toList();
    SourceMap map = debuggee != null ? debuggee.map() : new SourceMap();
    SetFunctionBreakpointsResponse response = new SetFunctionBreakpointsResponse();
    response.setBreakpoints(arm(breakpoints.setFunctions(names, map)));
    return completedFuture(response);
  }

  /** There is nothing to choose: no program can catch an error, so each one stops it. */
  @Override
  public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
      SetExceptionBreakpointsArguments request) {
    return completedFuture(new SetExceptionBreakpointsResponse());
  }

  /** Before the launch, a file is taken for a program of its own, to tell where its code is. */
  private SourceMap mapOfAlone(Path file) {
    SourceMap map = new SourceMap();
    try {
      Compilation compilation =
          frontEnd.apply(Launch.of(Map.of("program", file.toString()), places));
      if (!compilation.hasErrors()) {
        Debuggee.instrument(compilation, map);
      }
      return map;
    } catch (Refusal _) {
      return map;
    }
  }

  /** Tells the client of each early breakpoint that the launch has shown to be elsewhere. */
  private void moveBreakpoints() {
    Breakpoint[] before = describe(breakpoints.all());
    breakpoints.moveTo(debuggee().map());
    Breakpoint[] after = arm(breakpoints.all());
    for (int i = 0; i < after.length; i++) {
      if (!after[i].equals(before[i])) {
        BreakpointEventArguments event = new BreakpointEventArguments();
        event.setReason(BreakpointEventArgumentsReason.CHANGED);
        event.setBreakpoint(after[i]);
        client().breakpoint(event);
      }
    }
  }

  /** Puts the breakpoints into effect, and describes those that have changed. */
  private Breakpoint[] arm(List<Breakpoints.Entry> changed) {
    if (debuggee != null) {
      breakpoints.arm(debuggee.debugger());
    }
    return describe(changed);
  }

  private Breakpoint[] describe(List<Breakpoints.Entry> entries) {
    return entries.stream().map(entry -> entry.describe(places)).toArray(Breakpoint[]::new);
  }

  // Running and stopping

  @Override
  public CompletableFuture<ContinueResponse> continue_(ContinueArguments request) {
    return resume(Motion.RUN).thenApply(_ -> new ContinueResponse());
  }

  @Override
  public CompletableFuture<Void> next(NextArguments request) {
    return resume(Motion.STEP_OVER);
  }

  @Override
  public CompletableFuture<Void> stepIn(StepInArguments request) {
    return resume(Motion.STEP_IN);
  }

  @Override
  public CompletableFuture<Void> stepOut(StepOutArguments request) {
    return resume(Motion.STEP_OUT);
  }

  @Override
  public CompletableFuture<Void> pause(PauseArguments request) {
    return then(debuggee().debugger()::pause);
  }

  private CompletableFuture<Void> resume(Motion motion) {
    inspection();
    inspection = null;
    return then(() -> debuggee().debugger().resume(motion));
  }

  /** Is called on the thread that has stopped. */
  private void stopped(Stop stop) {
    inspection = new Inspection(stop, places);
    StoppedEventArguments event = new StoppedEventArguments();
    event.setThreadId(THREAD);
    event.setAllThreadsStopped(true);
    event.setReason(
        switch (stop.reason()) {
          case ENTRY -> StoppedEventArgumentsReason.ENTRY;
          case LINE_BREAKPOINT -> StoppedEventArgumentsReason.BREAKPOINT;
          case FUNCTION_BREAKPOINT -> StoppedEventArgumentsReason.FUNCTION_BREAKPOINT;
          case STEP -> StoppedEventArgumentsReason.STEP;
          case PAUSE -> StoppedEventArgumentsReason.PAUSE;
          case FAILURE -> StoppedEventArgumentsReason.EXCEPTION;
        });
    event.setHitBreakpointIds(breakpoints.hitBy(stop).toArray(Integer[]::new));
    debuggee().failure().map(Diagnostic::title).ifPresent(event::setText);
    client().stopped(event);
  }

  // Looking

  @Override
  public CompletableFuture<ThreadsResponse> threads() {
    var thread = new org.eclipse.lsp4j.debug.Thread();
    thread.setId(THREAD);
    thread.setName("main");
    ThreadsResponse response = new ThreadsResponse();
    response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
    return completedFuture(response);
  }

  @Override
  public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments request) {
    required(request, "arguments");
    StackTraceResponse response = new StackTraceResponse();
    response.setStackFrames(inspection().frames(request.getStartFrame(), request.getLevels()));
    response.setTotalFrames(inspection().frameCount());
    return completedFuture(response);
  }

  @Override
  public CompletableFuture<ScopesResponse> scopes(ScopesArguments request) {
    ScopesResponse response = new ScopesResponse();
    response.setScopes(inspection().scopes(required(request, "arguments").getFrameId()));
    return completedFuture(response);
  }

  @Override
  public CompletableFuture<VariablesResponse> variables(VariablesArguments request) {
    VariablesResponse response = new VariablesResponse();
    response.setVariables(inspection().variables(required(request, "arguments")));
    return completedFuture(response);
  }

  @Override
  public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments request) {
    String expression = required(required(request, "arguments").getExpression(), "expression");
    boolean isWhole =
        EvaluateArgumentsContext.CLIPBOARD.equals(request.getContext())
            || EvaluateArgumentsContext.REPL.equals(request.getContext());
    return completedFuture(inspection().evaluate(expression, request.getFrameId(), !isWhole));
  }

  @Override
  public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments request) {
    Diagnostic error =
        debuggee().failure().orElseThrow(() -> new Refusal("the program has not failed"));
    ExceptionInfoResponse response = new ExceptionInfoResponse();
    response.setExceptionId("run-time error");
    response.setDescription(
        error.help().stream().reduce(error.title(), (text, help) -> text + "\n" + help));
    response.setBreakMode(ExceptionBreakMode.UNHANDLED);
    return completedFuture(response);
  }

  /** Answers a request that has no result, and only then acts on it. */
  private CompletableFuture<Void> then(Runnable action) {
    afterwards.add(action);
    return completedFuture(null);
  }

  private IDebugProtocolClient client() {
    return Objects.requireNonNull(client);
  }

  private Debuggee debuggee() {
    if (debuggee == null) {
      throw new Refusal("no program has been launched");
    }
    return debuggee;
  }

  private Inspection inspection() {
    Inspection current = inspection;
    if (current == null) {
      throw new Refusal("the program is not stopped");
    }
    return current;
  }

  private static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new Refusal("the request lacks its `" + name + "`");
    }
    return value;
  }

  private static <T> List<T> listOf(T @Nullable [] items) {
    return items == null ? List.of() : Arrays.stream(items).filter(Objects::nonNull).toList();
  }
}

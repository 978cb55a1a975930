package penta.debug;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penta.debug.SourceMap.Line;
import penta.debug.SourceMap.Variable;
import penta.debug.Stop.Reason;
import penta.runtime.Closure;
import penta.runtime.Execution;
import penta.runtime.Stopped;

/**
 * Follows one run of an instrumented program, and holds it where it is told to.
 *
 * <p>The program's thread calls in through the {@link Probes}, and alone changes the frames. Any
 * other thread may set breakpoints and pause at any time, and read a {@link Stop} until it resumes.
 */
public final class Debugger {
  /** Output is buffered. This often it is sent on, so that it shows while the program runs. */
  private static final int STEPS_BETWEEN_FLUSHES = 1 << 14;

  private static final Execution.Slot<Debugger> CURRENT =
      new Execution.Slot<>(
          Debugger.class,
          () -> {
            throw new IllegalStateException("an instrumented program needs a debugger");
          });

  private final SourceMap map;
  private final Consumer<Stop> listener;
  private final Semaphore resumption = new Semaphore(0);

  /** The globals that have got a value, by their unit and name. */
  private final Map<String, Map<String, Binding>> globals = new LinkedHashMap<>();

  private volatile Set<Line> lineBreakpoints = Set.of();
  private volatile Set<String> functionBreakpoints = Set.of();
  private volatile Motion motion;
  private volatile boolean mustPause;
  private volatile boolean isAbandoned;

  private @Nullable Frame top;
  private int depthAtStop;
  private int steps;
  private boolean isStopping;

  /** How far a program goes before it stops by itself. */
  public enum Motion {
    /** To its end. */
    RUN,
    /** To its first statement. */
    START,
    /** To the next line, in whichever function. */
    STEP_IN,
    /** To the next line that is not in a function which this one calls. */
    STEP_OVER,
    /** Back to the caller. */
    STEP_OUT
  }

  /** Makes a debugger whose listener hears of each stop, on the thread that has stopped. */
  public Debugger(SourceMap map, Motion motion, Consumer<Stop> listener) {
    this.map = map;
    this.motion = motion;
    this.listener = listener;
  }

  /** Follows a run that has not yet started. */
  public void follow(Execution execution) {
    CURRENT.set(execution, this);
  }

  /** Replaces all the breakpoints. */
  public void breakAt(Set<Line> lines, Set<String> functions) {
    lineBreakpoints = Set.copyOf(lines);
    functionBreakpoints = Set.copyOf(functions);
  }

  /** Asks a program that is running to stop as soon as it can. */
  public void pause() {
    mustPause = true;
  }

  /** Lets a program go on. To be called once for each stop. */
  public void resume(Motion next) {
    motion = next;
    mustPause = false;
    resumption.release();
  }

  /** Stops for a pause in the middle of a statement, which may be one long {@code print}. */
  public void pauseIfAsked() {
    if (mustPause && !isStopping && top != null && top.hasStarted()) {
      stop(Reason.PAUSE);
    }
  }

  /** Ends the program's stop, and any later one, by unwinding it. */
  public void abandon() {
    isAbandoned = true;
    resumption.release();
  }

  /** Shows the calls that a run which has just failed was in, if any, and waits to be resumed. */
  public void stopAfterFailure() {
    Stop stop = new Stop(Reason.FAILURE, top, globals);
    if (!stop.frames().isEmpty()) {
      hold(stop);
    }
  }

  static Debugger current() {
    return CURRENT.get();
  }

  SourceMap map() {
    return map;
  }

  Frame enter(String function, Closure reader) {
    top = new Frame(this, function, reader, top);
    return top;
  }

  void pop(Frame frame) {
    top = frame.below;
  }

  void leave(Frame frame) {
    pop(frame);
    if (motion == Motion.STEP_OUT && frame.depth <= depthAtStop && top != null && !top.isAside) {
      stop(Reason.STEP);
    }
  }

  void defineGlobal(Frame frame, int number) {
    Variable variable = map.variable(number);
    globals
        .computeIfAbsent(variable.unit(), _ -> new LinkedHashMap<>())
        .put(variable.note().name(), new Binding(frame, variable));
  }

  void step(Frame frame, int number) {
    SourceMap.Site site = map.site(number);
    boolean isFirst = !frame.hasStarted();
    boolean arrives = frame.stepTo(site);
    if (arrives && lineBreakpoints.contains(site.line())) {
      stop(Reason.LINE_BREAKPOINT);
    } else if (isFirst && functionBreakpoints.contains(frame.function())) {
      stop(Reason.FUNCTION_BREAKPOINT);
    } else if (arrives && endsMotion(frame)) {
      stop(motion == Motion.START ? Reason.ENTRY : Reason.STEP);
    } else if (mustPause) {
      stop(Reason.PAUSE);
    } else if (++steps % STEPS_BETWEEN_FLUSHES == 0) {
      Execution.current().console().flush();
    }
  }

  private boolean endsMotion(Frame frame) {
    return switch (motion) {
      case RUN -> false;
      case START, STEP_IN -> true;
      case STEP_OVER -> frame.depth <= depthAtStop;
      case STEP_OUT -> frame.depth < depthAtStop;
    };
  }

  private void stop(Reason reason) {
    isStopping = true;
    Execution.current().console().flush();
    isStopping = false;
    depthAtStop = Objects.requireNonNull(top).depth;
    hold(new Stop(reason, top, globals));
    if (isAbandoned) {
      throw new Stopped(Stopped.Reason.INTERRUPT);
    }
  }

  private void hold(Stop stop) {
    if (!isAbandoned) {
      listener.accept(stop);
      resumption.acquireUninterruptibly();
    }
  }
}

package penta.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of one program: its streams, its arguments and whatever its runtime must remember. */
public final class Execution {
  private static final @Nullable Object[] NO_SLOTS = {};

  private final Console console;
  private final List<String> arguments;
  private final Limits limits;
  private final Path directory;
  private final List<Runnable> exitActions = new ArrayList<>();
  private @Nullable Object[] slots = NO_SLOTS;
  private volatile @Nullable Supervisor supervisor;

  /** Prepares a run with no limits, in the working directory of the process. */
  public Execution(Console console, List<String> arguments) {
    this(console, arguments, Limits.NONE, Path.of(""));
  }

  /**
   * Prepares a run.
   *
   * @param arguments the program's name, then its arguments
   * @param directory where the program's relative paths start
   */
  public Execution(Console console, List<String> arguments, Limits limits, Path directory) {
    this.console = console;
    this.arguments = List.copyOf(arguments);
    this.limits = limits;
    this.directory = directory;
    console.limitOutput(limits.outputBytes());
  }

  /** Returns the run that the calling thread works for. */
  public static Execution current() {
    return ProgramThread.current().execution();
  }

  public Console console() {
    return console;
  }

  public List<String> arguments() {
    return arguments;
  }

  public Limits limits() {
    return limits;
  }

  public Path directory() {
    return directory;
  }

  /** Does work that polls; see {@link #perform(Runnable, Polling)}. */
  public void perform(Runnable work) {
    perform(work, Polling.ON);
  }

  /**
   * Does some work on a new {@link ProgramThread}, within the limits, and flushes the console.
   * Throws what the work throws. Interrupting the caller stops the work, and the caller stays
   * interrupted. A run may consist of several pieces of work, one after another.
   *
   * @throws Stopped if the work was told to stop, even if it has failed to
   */
  public void perform(Runnable work, Polling polling) {
    perform(work, polling, ProgramThread.STACK_BYTES);
  }

  /** Does work on a stack of another size. The limit on memory may still make it smaller. */
  public void perform(Runnable work, Polling polling, long stackBytes) {
    Supervisor next = new Supervisor(this, work, polling);
    supervisor = next;
    next.supervise(stackBytes);
  }

  /** Tells whether the calling thread does work that has already been reported as stopped. */
  public static boolean isAbandoned() {
    return Supervisor.hasLeftCallerBehind();
  }

  /** Stops the work that is being performed, if any is. Any thread may call this. */
  public void interrupt() {
    Supervisor current = supervisor;
    if (current != null) {
      current.stop(Stopped.Reason.INTERRUPT);
    }
  }

  @Nullable Supervisor supervisor() {
    return supervisor;
  }

  /** Asks for an action when the program ends, whether or not it fails. */
  public void atExit(Runnable action) {
    exitActions.add(action);
  }

  /** Runs the exit actions, writes out what the program has printed, and lets go of its state. */
  public void finish() {
    try {
      for (Runnable action : exitActions) {
        action.run();
      }
    } finally {
      exitActions.clear();
      slots = NO_SLOTS;
      console.flush();
    }
  }

  /** A variable of which every run has its own copy, made when that run first asks for it. */
  public static final class Slot<T> {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final int index = COUNT.getAndIncrement();
    private final Class<T> type;
    private final Supplier<T> initial;

    public Slot(Class<T> type, Supplier<T> initial) {
      this.type = type;
      this.initial = initial;
    }

    /** Returns the value that the current run has. */
    public T get() {
      Execution run = current();
      @Nullable Object[] slots = run.slots;
      Object value = index < slots.length ? slots[index] : null;
      return type.cast(value != null ? value : run.fill(this));
    }

    /** Gives a run that has not yet started a value other than the initial one. */
    public void set(Execution run, T value) {
      run.store(index, value);
    }
  }

  private synchronized Object fill(Slot<?> slot) {
    Object value = slot.index < slots.length ? slots[slot.index] : null;
    if (value == null) {
      value = slot.initial.get();
      store(slot.index, value);
    }
    return value;
  }

  private synchronized void store(int index, Object value) {
    @Nullable Object[] filled = Arrays.copyOf(slots, Math.max(slots.length, index + 1));
    filled[index] = value;
    slots = filled;
  }
}

package penta.runtime;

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
  private final List<Runnable> exitActions = new ArrayList<>();
  private @Nullable Object[] slots = NO_SLOTS;

  /** Prepares a run whose first argument names the program. */
  public Execution(Console console, List<String> arguments) {
    this.console = console;
    this.arguments = List.copyOf(arguments);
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

  /** Asks for an action when the program ends, whether or not it fails. */
  public void atExit(Runnable action) {
    exitActions.add(action);
  }

  /** Runs the exit actions, writes out what the program has printed, and lets go of its state. */
  public void finish() {
    try {
      exitActions.forEach(Runnable::run);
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
  }

  private synchronized Object fill(Slot<?> slot) {
    Object value = slot.index < slots.length ? slots[slot.index] : null;
    if (value == null) {
      value = slot.initial.get();
      @Nullable Object[] filled = Arrays.copyOf(slots, Math.max(slots.length, slot.index + 1));
      filled[slot.index] = value;
      slots = filled;
    }
    return value;
  }
}

package penta.lang.funk.runtime;

import org.jspecify.annotations.Nullable;
import penta.runtime.Closure;
import penta.runtime.Failure;

/** A function value. The class of each function adds a field for everything that it captures. */
public abstract class Instance extends Closure {
  /** Whether a call can change the captured values. If not, the instance is never copied. */
  private boolean hasState;

  private boolean shared;

  /** Declares that calls can change a new instance. */
  public static Instance withState(Instance instance) {
    instance.hasState = true;
    return instance;
  }

  /** Tells whether an instance that is about to be called must be copied first. */
  public static boolean mustCopyToCall(@Nullable Instance instance) {
    return callable(instance).shared;
  }

  public static boolean hasStateToCall(@Nullable Instance instance) {
    return callable(instance).hasState;
  }

  private static Instance callable(@Nullable Instance instance) {
    if (instance == null) {
      throw new Failure(
          "call of an unset function",
          "a function variable is unset until it is assigned; to let a literal call itself,"
              + " declare its variable with it, as in `f := func...`");
    }
    return instance;
  }

  final void share() {
    if (hasState && !shared) {
      shared = true;
    }
  }

  /** Returns an instance that can be called without changing this one. */
  static Instance privateCopy(Instance instance) {
    if (!instance.hasState) {
      return instance;
    }
    for (Object captured : instance.captures()) {
      Sharing.share(captured);
    }
    Instance copy = (Instance) instance.copy();
    copy.shared = false;
    return copy;
  }
}

package penta.lang.lama.runtime;

import java.util.Arrays;
import penta.runtime.Closure;
import penta.source.Encoding;

/** What the library's own units need, and Lama cannot say. */
public final class Intrinsics {
  private Intrinsics() {}

  public static Object brief(Object value) {
    return Encoding.encode(Printer.brief(value));
  }

  public static long arityOf(Object function) {
    return Values.toFunction(function).arity();
  }

  public static Object withDefault(Object function, Object last) {
    return new WithDefault(function, last);
  }

  public static Object seal(long number, Object contents) {
    return new Sealed(number, contents);
  }

  public static Object unseal(Object value) {
    if (value instanceof Sealed sealed) {
      return sealed.contents;
    }
    throw Values.expected("unseal", "sealed value", value);
  }

  /** A value that compares and hashes as its number does, however large its contents are. */
  static final class Sealed implements Handle {
    final long number;
    final Object contents;

    Sealed(long number, Object contents) {
      this.number = number;
      this.contents = contents;
    }
  }

  /** A function that supplies its last argument itself when a call leaves that out. */
  private static final class WithDefault extends Closure {
    private Object function;
    private Object last;

    WithDefault(Object function, Object last) {
      this.function = function;
      this.last = last;
    }

    @Override
    public String name() {
      return Values.toFunction(function).name();
    }

    @Override
    public int arity() {
      return Values.toFunction(function).arity();
    }

    @Override
    public Object[] captures() {
      return new Object[] {function, last};
    }

    @Override
    public void setCaptures(Object[] values) {
      function = values[0];
      last = values[1];
    }

    @Override
    public Object apply(Object[] given, int chain) {
      Object[] all = given;
      if (given.length == arity() - 1) {
        all = Arrays.copyOf(given, arity());
        all[given.length] = last;
      }
      return Values.toFunction(function).apply(all, chain);
    }
  }
}

package penta.lang.lama.runtime;

import penta.runtime.Checks;
import penta.runtime.Closure;
import penta.runtime.Failure;
import penta.runtime.Int;

/** A closure seen as data: element 0 stands for its code, and the captured values follow. */
final class Closures {
  private Closures() {}

  static int length(Closure closure) {
    return 1 + closure.captures().length;
  }

  static Object element(Closure closure, long index) {
    Object[] captures = closure.captures();
    int checked = Checks.index(index, 1 + captures.length);
    return checked == 0 ? Int.of(Session.current().codeNumber(closure)) : captures[checked - 1];
  }

  static void setElement(Closure closure, long index, Object value) {
    Object[] captures = closure.captures();
    int checked = Checks.index(index, 1 + captures.length);
    if (checked == 0) {
      throw new Failure("cannot replace the code of a function");
    }
    captures[checked - 1] = value;
    closure.setCaptures(captures);
  }

  /** Orders closures by their code, in the same way in every run. */
  static int compareCode(Closure a, Closure b) {
    String first = a.codeName();
    String second = b.codeName();
    return first.equals(second) ? 0 : Integer.signum(first.compareTo(second));
  }

  static int hashOfCode(Closure closure) {
    return closure.codeName().hashCode();
  }
}

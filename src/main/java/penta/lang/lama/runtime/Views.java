package penta.lang.lama.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.runtime.Closure;
import penta.runtime.Int;
import penta.runtime.Records;
import penta.view.View;
import penta.view.View.Layout;
import penta.view.View.Part;

/** Shows values to a debugger: as {@code string} does, but with a function's name for its code. */
public final class Views {
  private Views() {}

  public static View of(@Nullable Object value) {
    return switch (value) {
      case Int integer -> View.atom("integer", integer.value());
      case byte[] string -> View.quoted("string", '"', string, string.length);
      case Object[] array -> View.elements("array", "[", "]", array.length, i -> of(array[i]));
      case Sexp.Cons list -> list(list);
      case Sexp sexp -> sexp(sexp);
      case Closure closure -> closure(closure);
      case FileHandle _ -> View.atom("handle", "<file>");
      case Regexps.Compiled _ -> View.atom("handle", "<regexp>");
      case null, default -> View.atom("handle", "<opaque>");
    };
  }

  private static View sexp(Sexp sexp) {
    boolean isBare = sexp.size() == 0;
    String opening = isBare ? sexp.tag() : sexp.tag() + " (";
    return View.elements(
        "S-expression", opening, isBare ? "" : ")", sexp.size(), i -> of(sexp.get(i)));
  }

  /** Captures that an expansion invented have names that start with {@code _}. */
  private static View closure(Closure closure) {
    List<Records.Entry> captures =
        Arrays.stream(Records.fieldsOf(closure))
            .filter(capture -> !capture.name().startsWith("_"))
            .toList();
    return View.opaque(
        "function",
        "<closure " + closure.name() + ">",
        captures.size(),
        i -> new Part(captures.get(i).name(), "", of(captures.get(i).value())));
  }

  /** A list that does not end in 0, but in another value or in itself, has one more part. */
  private static View list(Sexp.Cons first) {
    List<Sexp.Cons> cells = cellsOf(first);
    Object end = cells.getLast().tail;
    return new View(
        "list",
        Layout.ELEMENTS,
        "{",
        "}",
        end.equals(Int.ZERO) ? cells.size() : cells.size() + 1,
        i ->
            i < cells.size()
                ? Part.element(i, i, of(cells.get(i).head))
                : new Part("tail", " : ", of(end)));
  }

  /** Returns each cell once, even if the list is a circle. */
  private static List<Sexp.Cons> cellsOf(Sexp.Cons first) {
    List<Sexp.Cons> cells = new ArrayList<>();
    Trail trail = Trail.START;
    for (Object rest = first; rest instanceof Sexp.Cons cell; rest = cell.tail) {
      if (trail.returnsTo(cell)) {
        return untilRepeat(cells, cell);
      }
      trail = trail.enter(cell);
      cells.add(cell);
    }
    return cells;
  }

  /** The walk has gone round a circle, perhaps more than once, and {@code next} lies on it. */
  private static List<Sexp.Cons> untilRepeat(List<Sexp.Cons> cells, Sexp.Cons next) {
    int period = cells.size() - cells.lastIndexOf(next);
    int end = period;
    while (end < cells.size() && cells.get(end) != cells.get(end - period)) {
      end++;
    }
    return cells.subList(0, end);
  }
}

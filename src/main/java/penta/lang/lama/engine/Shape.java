package penta.lang.lama.engine;

import java.util.Arrays;
import penta.lang.lama.runtime.Sexp;
import penta.lang.lama.runtime.Sexps;

/** A tag and a number of fields. The runtime has a class of S-expression for each small number. */
public final class Shape {
  private final String tag;
  private final int size;
  private final boolean isListCell;

  /** The tag must be interned. */
  Shape(String tag, int size) {
    this.tag = tag;
    this.size = size;
    this.isListCell = size == 2 && tag.equals(Sexp.CONS);
  }

  /** Makes an S-expression whose fields are the values from {@code at} on. */
  public Object make(Object[] values, int at) {
    if (isListCell) {
      return Sexps.cons(values[at], values[at + 1]);
    }
    return switch (size) {
      case 0 -> Sexps.make0(tag);
      case 1 -> Sexps.make1(tag, values[at]);
      case 2 -> Sexps.make2(tag, values[at], values[at + 1]);
      case 3 -> Sexps.make3(tag, values[at], values[at + 1], values[at + 2]);
      case 4 -> Sexps.make4(tag, values[at], values[at + 1], values[at + 2], values[at + 3]);
      case 5 ->
          Sexps.make5(
              tag, values[at], values[at + 1], values[at + 2], values[at + 3], values[at + 4]);
      default -> Sexps.makeWide(tag, Arrays.copyOfRange(values, at, at + size));
    };
  }

  public boolean fits(Object value) {
    if (isListCell) {
      return Sexps.isCons(value);
    }
    return switch (size) {
      case 0 -> Sexps.is0(value, tag);
      case 1 -> Sexps.is1(value, tag);
      case 2 -> Sexps.is2(value, tag);
      case 3 -> Sexps.is3(value, tag);
      case 4 -> Sexps.is4(value, tag);
      case 5 -> Sexps.is5(value, tag);
      default -> Sexps.isWide(value, tag, size);
    };
  }
}

package penta.lang.lama.runtime;

import penta.runtime.Int;

/**
 * How compiled code makes, tests and takes apart S-expressions. Each method is small enough for
 * HotSpot to inline it anywhere. Tags must be interned, and a field is read only after a test.
 */
public final class Sexps {
  private Sexps() {}

  public static Object cons(Object head, Object tail) {
    return new Sexp.Cons(head, tail);
  }

  public static Object list(Object[] items) {
    Object list = Int.ZERO;
    for (int i = items.length - 1; i >= 0; i--) {
      list = new Sexp.Cons(items[i], list);
    }
    return list;
  }

  public static boolean isCons(Object value) {
    return value instanceof Sexp.Cons;
  }

  public static Object head(Object cell) {
    return ((Sexp.Cons) cell).head;
  }

  public static Object tail(Object cell) {
    return ((Sexp.Cons) cell).tail;
  }

  /** Returns the number on which a {@code case} switches: the hash of the tag, if there is one. */
  public static int tagKey(Object value) {
    return value instanceof Sexp.Arity0 tagged ? tagged.tag.hashCode() : 0;
  }

  public static Object make0(String tag) {
    return new Sexp.Arity0(tag);
  }

  public static Object make1(String tag, Object a) {
    return new Sexp.Arity1(tag, a);
  }

  public static Object make2(String tag, Object a, Object b) {
    return new Sexp.Arity2(tag, a, b);
  }

  public static Object make3(String tag, Object a, Object b, Object c) {
    return new Sexp.Arity3(tag, a, b, c);
  }

  public static Object make4(String tag, Object a, Object b, Object c, Object d) {
    return new Sexp.Arity4(tag, a, b, c, d);
  }

  public static Object make5(String tag, Object a, Object b, Object c, Object d, Object e) {
    return new Sexp.Arity5(tag, a, b, c, d, e);
  }

  public static Object makeWide(String tag, Object[] fields) {
    return new Sexp.Wide(tag, fields);
  }

  public static boolean is0(Object value, String tag) {
    return value.getClass() == Sexp.Arity0.class && ((Sexp.Arity0) value).hasTag(tag);
  }

  public static boolean is1(Object value, String tag) {
    return value.getClass() == Sexp.Arity1.class && ((Sexp.Arity1) value).hasTag(tag);
  }

  public static boolean is2(Object value, String tag) {
    return value.getClass() == Sexp.Arity2.class && ((Sexp.Arity2) value).hasTag(tag);
  }

  public static boolean is3(Object value, String tag) {
    return value.getClass() == Sexp.Arity3.class && ((Sexp.Arity3) value).hasTag(tag);
  }

  public static boolean is4(Object value, String tag) {
    return value.getClass() == Sexp.Arity4.class && ((Sexp.Arity4) value).hasTag(tag);
  }

  public static boolean is5(Object value, String tag) {
    return value.getClass() == Sexp.Arity5.class && ((Sexp.Arity5) value).hasTag(tag);
  }

  public static boolean isWide(Object value, String tag, int size) {
    return value instanceof Sexp.Wide wide && wide.hasTag(tag) && wide.size() == size;
  }

  public static Object field0(Object sexp) {
    return ((Sexp.Arity1) sexp).field0;
  }

  public static Object field1(Object sexp) {
    return ((Sexp.Arity2) sexp).field1;
  }

  public static Object field2(Object sexp) {
    return ((Sexp.Arity3) sexp).field2;
  }

  public static Object field3(Object sexp) {
    return ((Sexp.Arity4) sexp).field3;
  }

  public static Object field4(Object sexp) {
    return ((Sexp.Arity5) sexp).field4;
  }

  /** Reads a field, counted from the very first, of an S-expression that passed {@link #isWide}. */
  public static Object wideField(Object sexp, int index) {
    return ((Sexp.Wide) sexp).get(index);
  }
}

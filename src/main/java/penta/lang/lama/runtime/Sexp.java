package penta.lang.lama.runtime;

import java.util.Arrays;

/**
 * An S-expression: a tag and mutable fields, in one object.
 *
 * <p>The class of each arity extends the one before, so reading a field takes the same single cast
 * whatever the arity is, while a pattern tells arities apart by the exact class.
 */
public abstract sealed class Sexp {
  /** The tag of a list cell, which no program can spell. */
  public static final String CONS = "cons";

  /** How many fields can lie in the object itself. */
  public static final int MOST_INLINE_FIELDS = 5;

  /** Returns the tag, interned. */
  public abstract String tag();

  public abstract int size();

  /** Reads a field. The caller has checked the index. */
  public abstract Object get(int index);

  /** Writes a field. The caller has checked the index. */
  public abstract void set(int index, Object value);

  /** Returns a new S-expression with the same tag and fields. */
  public abstract Sexp copy();

  /** A list cell. Its class stands for its tag, which saves a third of its memory. */
  static final class Cons extends Sexp {
    Object head;
    Object tail;

    Cons(Object head, Object tail) {
      this.head = head;
      this.tail = tail;
    }

    @Override
    public String tag() {
      return CONS;
    }

    @Override
    public int size() {
      return 2;
    }

    @Override
    public Object get(int index) {
      return index == 0 ? head : tail;
    }

    @Override
    public void set(int index, Object value) {
      if (index == 0) {
        head = value;
      } else {
        tail = value;
      }
    }

    @Override
    public Sexp copy() {
      return new Cons(head, tail);
    }
  }

  static sealed class Arity0 extends Sexp {
    final String tag;

    Arity0(String tag) {
      this.tag = tag;
    }

    /** Tags are interned, so identity decides. */
    final boolean hasTag(Object other) {
      return tag == other;
    }

    @Override
    public final String tag() {
      return tag;
    }

    @Override
    public int size() {
      return 0;
    }

    @Override
    public Object get(int index) {
      throw new IndexOutOfBoundsException(index);
    }

    @Override
    public void set(int index, Object value) {
      throw new IndexOutOfBoundsException(index);
    }

    @Override
    public Sexp copy() {
      return new Arity0(tag);
    }
  }

  static sealed class Arity1 extends Arity0 {
    Object field0;

    Arity1(String tag, Object a) {
      super(tag);
      field0 = a;
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public Object get(int index) {
      return field0;
    }

    @Override
    public void set(int index, Object value) {
      field0 = value;
    }

    @Override
    public Sexp copy() {
      return new Arity1(tag, field0);
    }
  }

  static sealed class Arity2 extends Arity1 {
    Object field1;

    Arity2(String tag, Object a, Object b) {
      super(tag, a);
      field1 = b;
    }

    @Override
    public int size() {
      return 2;
    }

    @Override
    public Object get(int index) {
      return index == 1 ? field1 : super.get(index);
    }

    @Override
    public void set(int index, Object value) {
      if (index == 1) {
        field1 = value;
      } else {
        super.set(index, value);
      }
    }

    @Override
    public Sexp copy() {
      return new Arity2(tag, field0, field1);
    }
  }

  static sealed class Arity3 extends Arity2 {
    Object field2;

    Arity3(String tag, Object a, Object b, Object c) {
      super(tag, a, b);
      field2 = c;
    }

    @Override
    public int size() {
      return 3;
    }

    @Override
    public Object get(int index) {
      return index == 2 ? field2 : super.get(index);
    }

    @Override
    public void set(int index, Object value) {
      if (index == 2) {
        field2 = value;
      } else {
        super.set(index, value);
      }
    }

    @Override
    public Sexp copy() {
      return new Arity3(tag, field0, field1, field2);
    }
  }

  static sealed class Arity4 extends Arity3 {
    Object field3;

    Arity4(String tag, Object a, Object b, Object c, Object d) {
      super(tag, a, b, c);
      field3 = d;
    }

    @Override
    public int size() {
      return 4;
    }

    @Override
    public Object get(int index) {
      return index == 3 ? field3 : super.get(index);
    }

    @Override
    public void set(int index, Object value) {
      if (index == 3) {
        field3 = value;
      } else {
        super.set(index, value);
      }
    }

    @Override
    public Sexp copy() {
      return new Arity4(tag, field0, field1, field2, field3);
    }
  }

  static sealed class Arity5 extends Arity4 {
    Object field4;

    Arity5(String tag, Object a, Object b, Object c, Object d, Object e) {
      super(tag, a, b, c, d);
      field4 = e;
    }

    @Override
    public int size() {
      return 5;
    }

    @Override
    public Object get(int index) {
      return index == 4 ? field4 : super.get(index);
    }

    @Override
    public void set(int index, Object value) {
      if (index == 4) {
        field4 = value;
      } else {
        super.set(index, value);
      }
    }

    @Override
    public Sexp copy() {
      return new Arity5(tag, field0, field1, field2, field3, field4);
    }
  }

  /** An S-expression with more fields than fit inline. */
  static final class Wide extends Arity5 {
    final Object[] rest;

    Wide(String tag, Object[] fields) {
      super(tag, fields[0], fields[1], fields[2], fields[3], fields[4]);
      rest = Arrays.copyOfRange(fields, MOST_INLINE_FIELDS, fields.length);
    }

    @Override
    public int size() {
      return MOST_INLINE_FIELDS + rest.length;
    }

    @Override
    public Object get(int index) {
      return index >= MOST_INLINE_FIELDS ? rest[index - MOST_INLINE_FIELDS] : super.get(index);
    }

    @Override
    public void set(int index, Object value) {
      if (index >= MOST_INLINE_FIELDS) {
        rest[index - MOST_INLINE_FIELDS] = value;
      } else {
        super.set(index, value);
      }
    }

    @Override
    public Sexp copy() {
      Object[] fields = new Object[size()];
      Arrays.setAll(fields, this::get);
      return new Wide(tag, fields);
    }
  }
}

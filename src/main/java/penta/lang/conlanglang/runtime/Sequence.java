package penta.lang.conlanglang.runtime;

import penta.runtime.Failure;

/**
 * A list: a stretch of a column, with room to grow at both ends.
 *
 * <pre>
 *   floor      start       end      ceiling
 *     |  room    | elements |  room    |
 * </pre>
 *
 * <p>No operation replaces an element, and growing at an end writes only to the room, which belongs
 * to one list. So others can go on reading the same slots: a fold needs no copy to see the list as
 * it was, and {@code l ^ m} can put {@code m} in the room of {@code l}. Only a change in the middle
 * of a list that is {@code shared} in this way has to copy it first.
 */
public final class Sequence {
  private static final int LEAST_ROOM = 4;

  private Object column;
  private int floor;
  private int start;
  private int end;
  private int ceiling;
  private boolean shared;

  private Sequence(Object column, int start, int end) {
    this.column = column;
    this.floor = start;
    this.start = start;
    this.end = end;
    this.ceiling = end;
  }

  /** Makes a list of a column's first {@code size} elements, and takes the column over. */
  public static Sequence of(Object column, int size) {
    return new Sequence(column, 0, size);
  }

  public static int size(Sequence list) {
    return list.end - list.start;
  }

  /** Returns the column, which the next change to the list may replace. */
  public static Object column(Sequence list) {
    return list.column;
  }

  /** Returns the slot of the first element, and promises to leave every element in its slot. */
  public static int beginTraversal(Sequence list) {
    list.shared = true;
    return list.start;
  }

  /** Returns the slot of the element that is nearest to a position. */
  public static int slotAt(Sequence list, int position) {
    if (list.start == list.end) {
      throw emptyList("get");
    }
    return list.start + clamp(position, size(list) - 1);
  }

  /** Opens a gap as near as can be to a position, and returns its slot for the caller to fill. */
  public static int insert(Sequence list, int position) {
    if (position >= size(list) && list.end < list.ceiling) {
      return list.end++;
    }
    if (position <= 0 && list.start > list.floor) {
      return --list.start;
    }
    return list.openGap(clamp(position, size(list)));
  }

  public static Sequence remove(Sequence list, int position) {
    if (list.start == list.end) {
      throw emptyList("remove");
    }
    list.closeGap(clamp(position, size(list) - 1));
    return list;
  }

  public static Sequence concatenate(Sequence left, Sequence right) {
    int leftSize = size(left);
    int rightSize = size(right);
    if (rightSize <= left.ceiling - left.end) {
      System.arraycopy(right.column, right.start, left.column, left.end, rightSize);
      return left.handOver(left.start, left.end + rightSize);
    }
    if (leftSize <= right.start - right.floor) {
      System.arraycopy(left.column, left.start, right.column, right.start - leftSize, leftSize);
      return right.handOver(right.start - leftSize, right.end);
    }
    Sequence both = new Sequence(left.column, left.start, left.end);
    both.relocate(rightSize);
    System.arraycopy(right.column, right.start, both.column, both.end, rightSize);
    both.end += rightSize;
    return both;
  }

  public static boolean contains(Sequence list, int wanted) {
    int[] elements = (int[]) list.column;
    int slot = list.start;
    while (slot < list.end && elements[slot] != wanted) {
      slot++;
    }
    return slot < list.end;
  }

  public static boolean contains(Sequence list, double wanted) {
    double[] elements = (double[]) list.column;
    int slot = list.start;
    while (slot < list.end && !Columns.same(elements[slot], wanted)) {
      slot++;
    }
    return slot < list.end;
  }

  public static boolean contains(Sequence list, Object wanted) {
    Object[] elements = (Object[]) list.column;
    int slot = list.start;
    while (slot < list.end && !wanted.equals(elements[slot])) {
      slot++;
    }
    return slot < list.end;
  }

  /** Moves the shorter side outwards. */
  private int openGap(int position) {
    int after = size(this) - position;
    boolean movesFront = position < after;
    boolean hasRoom = movesFront ? start > floor : end < ceiling;
    if (!hasRoom || (shared && Math.min(position, after) > 0)) {
      relocate(0);
    }
    if (movesFront) {
      System.arraycopy(column, start, column, start - 1, position);
      start--;
    } else {
      System.arraycopy(column, start + position, column, start + position + 1, after);
      end++;
    }
    return start + position;
  }

  /** Moves the shorter side inwards. A slot that others may read does not become room. */
  private void closeGap(int position) {
    int after = size(this) - position - 1;
    if (shared && Math.min(position, after) > 0) {
      relocate(0);
    }
    if (position < after) {
      System.arraycopy(column, start, column, start + 1, position);
      vacate(start++);
      floor = shared ? start : floor;
    } else {
      System.arraycopy(column, start + position + 1, column, start + position, after);
      vacate(--end);
      ceiling = shared ? end : ceiling;
    }
  }

  private void vacate(int slot) {
    if (!shared) {
      Columns.release(column, slot);
    }
  }

  /** Moves to a column of its own, with room at both ends and {@code extra} more at the back. */
  private void relocate(int extra) {
    int size = size(this);
    long needed = (long) size + extra;
    long room = needed / 2 + LEAST_ROOM;
    if (needed + 2 * room > Columns.LONGEST) {
      throw new Failure("the list is too long");
    }
    floor = 0;
    ceiling = (int) (needed + 2 * room);
    Object roomier = Columns.like(column, ceiling);
    System.arraycopy(column, start, roomier, (int) room, size);
    column = roomier;
    start = (int) room;
    end = start + size;
    shared = false;
  }

  /** Returns a list of a wider stretch of the same column, which gets all the room that is left. */
  private Sequence handOver(int widerStart, int widerEnd) {
    Sequence wider = new Sequence(column, widerStart, widerEnd);
    wider.floor = floor;
    wider.ceiling = ceiling;
    wider.shared = true;
    floor = start;
    ceiling = end;
    shared = true;
    return wider;
  }

  private static int clamp(int position, int last) {
    return Math.max(0, Math.min(position, last));
  }

  private static Failure emptyList(String verb) {
    return new Failure(
        "cannot " + verb + " an element of an empty list", "test `lsize(...) > 0` first");
  }
}

package penta.lang.conlanglang.runtime;

import penta.runtime.Failure;

/**
 * A dictionary: a hash table that remembers the order of its entries.
 *
 * <p>An entry is a slot of several columns, and a newer entry has a later slot. Entries with the
 * same bucket are chained through {@code next}. A removed entry leaves a hole until the table is
 * rebuilt. Slot 0 is never used, so that a fresh array of zeros is a table of empty chains.
 */
public final class Dictionary {
  /** What {@code find} gives for a key that is absent. */
  public static final int NONE = 0;

  private static final int FIRST = 1;

  /** In {@code next}, marks a hole. */
  private static final int REMOVED = -1;

  private static final int LEAST_CAPACITY = 8;
  private static final int GREATEST_CAPACITY = 1 << 29;

  /** The golden ratio in 32 bits. Multiplying by it moves every bit of a hash into the top ones. */
  private static final int SCRAMBLE = 0x9E3779B9;

  /** Twice as many as there are slots, which is a power of two. */
  private int[] buckets = new int[2 * LEAST_CAPACITY];

  private int[] next = new int[LEAST_CAPACITY];
  private int[] hashes = new int[LEAST_CAPACITY];
  private Object keys;
  private Object values;
  private int end = FIRST;
  private int size;

  private Dictionary(Object keyModel, Object valueModel) {
    keys = Columns.like(keyModel, LEAST_CAPACITY);
    values = Columns.like(valueModel, LEAST_CAPACITY);
  }

  /** Makes an empty dictionary whose columns are of the same kinds as the two given. */
  public static Dictionary empty(Object keyModel, Object valueModel) {
    return new Dictionary(keyModel, valueModel);
  }

  public static int size(Dictionary table) {
    return table.size;
  }

  /** Returns the column of values, which the next change to the dictionary may replace. */
  public static Object values(Dictionary table) {
    return table.values;
  }

  /** Returns a new column of the keys, oldest first. */
  public static Object copyKeys(Dictionary table) {
    return table.packed(table.keys, 0, table.size);
  }

  /** Returns a new column of the values, oldest first. */
  public static Object copyValues(Dictionary table) {
    return table.packed(table.values, 0, table.size);
  }

  /** Returns a dictionary of the same keys in the same order, whose values are yet to be set. */
  public static Dictionary sameKeys(Dictionary table) {
    Dictionary copy = new Dictionary(table.keys, table.values);
    copy.refill(table);
    return copy;
  }

  /** Gives a dictionary from {@link #sameKeys} a column of values, oldest first. */
  public static Dictionary withValues(Dictionary table, Object values) {
    System.arraycopy(values, 0, table.values, FIRST, table.size);
    return table;
  }

  // The slot of a key, or 0 if it is absent. An int is its own hash.

  public static int find(Dictionary table, int key) {
    int slot = table.chain(key);
    while (slot != NONE && table.hashes[slot] != key) {
      slot = table.next[slot];
    }
    return slot;
  }

  public static int find(Dictionary table, double key) {
    int slot = table.chain(hash(key));
    while (slot != NONE && !Columns.same(((double[]) table.keys)[slot], key)) {
      slot = table.next[slot];
    }
    return slot;
  }

  public static int find(Dictionary table, Object key) {
    int hash = key.hashCode();
    Object[] keys = (Object[]) table.keys;
    int slot = table.chain(hash);
    while (slot != NONE && (table.hashes[slot] != hash || !key.equals(keys[slot]))) {
      slot = table.next[slot];
    }
    return slot;
  }

  // The slot of a key, which is added if it is absent. The caller sets the value.

  public static int enter(Dictionary table, int key) {
    int slot = find(table, key);
    if (slot == NONE) {
      slot = table.append(key);
      ((int[]) table.keys)[slot] = key;
    }
    return slot;
  }

  public static int enter(Dictionary table, double key) {
    int slot = find(table, key);
    if (slot == NONE) {
      slot = table.append(hash(key));
      ((double[]) table.keys)[slot] = key;
    }
    return slot;
  }

  public static int enter(Dictionary table, Object key) {
    int slot = find(table, key);
    if (slot == NONE) {
      slot = table.append(key.hashCode());
      ((Object[]) table.keys)[slot] = key;
    }
    return slot;
  }

  public static Dictionary remove(Dictionary table, int slot) {
    table.unlink(slot);
    Columns.release(table.keys, slot);
    Columns.release(table.values, slot);
    table.size--;
    // Holes must never be so many that a traversal spends its time on them.
    if (table.end > 4 * table.size + LEAST_CAPACITY) {
      table.refill(table);
    }
    return table;
  }

  /** Adding 0.0 turns -0.0 into 0.0, and changes no other number. */
  private static int hash(double key) {
    return Double.hashCode(key + 0.0);
  }

  private int bucketOf(int hash) {
    return (hash * SCRAMBLE) >>> Integer.numberOfLeadingZeros(buckets.length - 1);
  }

  private int chain(int hash) {
    return buckets[bucketOf(hash)];
  }

  private int append(int hash) {
    if (end == next.length) {
      refill(this);
    }
    hashes[end] = hash;
    link(end);
    size++;
    return end++;
  }

  private void link(int slot) {
    int bucket = bucketOf(hashes[slot]);
    next[slot] = buckets[bucket];
    buckets[bucket] = slot;
  }

  private void unlink(int slot) {
    int before = chain(hashes[slot]);
    if (before == slot) {
      buckets[bucketOf(hashes[slot])] = next[slot];
    } else {
      while (next[before] != slot) {
        before = next[before];
      }
      next[before] = next[slot];
    }
    next[slot] = REMOVED;
  }

  /** Takes the entries of a dictionary, without its holes and with room for half as many more. */
  private void refill(Dictionary from) {
    int wanted = Math.max(LEAST_CAPACITY, FIRST + from.size + from.size / 2);
    if (wanted > GREATEST_CAPACITY) {
      throw new Failure("the dictionary is too large");
    }
    int capacity = 2 * Integer.highestOneBit(wanted - 1);
    hashes = (int[]) from.packed(from.hashes, FIRST, capacity);
    keys = from.packed(from.keys, FIRST, capacity);
    values = from.packed(from.values, FIRST, capacity);
    size = from.size;
    end = FIRST + size;
    next = new int[capacity];
    buckets = new int[2 * capacity];
    for (int slot = FIRST; slot < end; slot++) {
      link(slot);
    }
  }

  /** Copies the runs of entries between the holes to a new column, from its slot {@code first}. */
  private Object packed(Object column, int first, int length) {
    Object copy = Columns.like(column, length);
    int filled = first;
    int runStart = FIRST;
    while (runStart < end) {
      int runEnd = nextHole(runStart);
      System.arraycopy(column, runStart, copy, filled, runEnd - runStart);
      filled += runEnd - runStart;
      runStart = runEnd + 1;
    }
    return copy;
  }

  private int nextHole(int from) {
    if (end == FIRST + size) {
      return end;
    }
    int slot = from;
    while (slot < end && next[slot] != REMOVED) {
      slot++;
    }
    return slot;
  }
}

package penta.lang.langlang.runtime.automaton;

/** All the states of one run, which its languages share, and the memory that they may take. */
public final class Automaton {
  private final long capacity;
  private long used;
  private Origin heaviest;
  private int lastId;
  private int lastMark;

  /** How many entries of a session have begun. */
  int entry;

  final StateTable states = new StateTable();
  final Emptiness emptiness = new Emptiness();

  /** The language {@code {}}. */
  final State nothing;

  /** The language {@code {:}}. */
  final State emptyWord;

  /** Makes an automaton whose states may take about {@code capacity} bytes. */
  public Automaton(long capacity) {
    this.capacity = capacity;
    heaviest = new Origin(this, 0, 0);
    nothing = new Blank(heaviest, /* accepts= */ false);
    emptyWord = new Blank(heaviest, /* accepts= */ true);
  }

  /** Returns the operations of the operator that stands between two offsets of the program. */
  public Operations operatorAt(int start, int end) {
    return new Operations(new Origin(this, start, end));
  }

  /**
   * Prepares for the next entry of a session. If earlier ones have taken much memory, forgets what
   * can be worked out again. A state that is still in use may then get a twin, which does no harm.
   */
  public void beginEntry() {
    entry++;
    if (used > capacity / 2) {
      states.clear();
      used = 0;
    }
    heaviest = new Origin(this, 0, 0);
  }

  int nextId() {
    return ++lastId;
  }

  /** Returns a mark that no state bears yet. */
  int nextMark() {
    return ++lastMark;
  }

  /** Takes memory for good. When it runs out, the operator that has taken most is to blame. */
  void charge(Origin origin, long bytes) {
    used += bytes;
    origin.bytes += bytes;
    if (origin.bytes > heaviest.bytes) {
      heaviest = origin;
    }
    if (used > capacity) {
      throw heaviest.outgrown("this needs more states than fit in memory");
    }
  }

  boolean hasRoomFor(long bytes) {
    return bytes <= capacity - used;
  }
}

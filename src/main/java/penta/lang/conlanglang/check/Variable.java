package penta.lang.conlanglang.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.source.Span;

/** A variable. It is only ever assigned by the statements of its own block. */
public final class Variable {
  private final String name;
  private final ValueType type;
  private final Span declaration;
  private final Frame frame;
  private final Optional<Routine> function;

  /** In the order of the text. */
  private final List<Use> uses = new ArrayList<>();

  /** The offset in the text from which on the value stays as it is. */
  private int settledAt;

  /** The offset of the first read by another routine. */
  private int capturedAt = Integer.MAX_VALUE;

  Variable(String name, ValueType type, Span declaration, Frame frame, Optional<Routine> function) {
    this.name = name;
    this.type = type;
    this.declaration = declaration;
    this.frame = frame;
    this.function = function;
  }

  public String name() {
    return name;
  }

  public ValueType type() {
    return type;
  }

  /** Returns the literal that declared the variable. Nothing can update such a variable. */
  public Optional<Routine> function() {
    return function;
  }

  /** Tells whether it may change after a closure has been made, which must then see the change. */
  public boolean changesAfterCapture() {
    return capturedAt < settledAt;
  }

  public Span declaration() {
    return declaration;
  }

  Frame frame() {
    return frame;
  }

  boolean isCaptured() {
    return capturedAt != Integer.MAX_VALUE;
  }

  boolean isReadBefore(int offset) {
    return !uses.isEmpty() && uses.getFirst().offset < offset;
  }

  boolean isReadFrom(int offset) {
    return !uses.isEmpty() && uses.getLast().offset >= offset;
  }

  Use read(Routine reader, int offset) {
    Use use = new Use(this, reader, offset);
    uses.add(use);
    return use;
  }

  /** Begins another entry of a session, in whose text the earlier offsets mean nothing. */
  void forgetUses() {
    uses.clear();
  }

  void changeUntil(int offset) {
    settledAt = Math.max(settledAt, offset);
  }

  /** Gives the reads from an offset on to the variable that turned out to hide this one there. */
  void handOver(int offset, Variable heir) {
    int first = uses.size();
    while (first > 0 && uses.get(first - 1).offset >= offset) {
      uses.get(--first).variable = heir;
    }
    List<Use> moved = uses.subList(first, uses.size());
    heir.uses.addAll(moved);
    moved.clear();
  }

  /** Tells other routines that they capture this variable, once all its reads are known. */
  void close() {
    for (Use use : uses) {
      if (use.routine != frame.routine()) {
        capturedAt = Math.min(capturedAt, use.offset);
        use.routine.reads(this);
      }
    }
  }
}

package penta.lang.lama.machine.code;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the operand stack holds at some instruction. All the shapes that grow from one empty stack
 * are made once, so two are equal only if they are the same object.
 */
final class StackShape {
  /** What one entry is. */
  enum Entry {
    VALUE,
    REFERENCE,
    /** A reference on one path and two values on another: {@code if c then x else a [i] fi}. */
    TARGET
  }

  private final @Nullable StackShape below;
  private final Entry top;
  private final int depth;
  private final Map<Entry, StackShape> above = new EnumMap<>(Entry.class);

  private StackShape(@Nullable StackShape below, Entry top, int depth) {
    this.below = below;
    this.top = top;
    this.depth = depth;
  }

  static StackShape empty() {
    return new StackShape(null, Entry.VALUE, 0);
  }

  /** Returns how many slots the stack can take. */
  int depth() {
    return depth;
  }

  boolean endsIn(Entry entry) {
    return depth > 0 && top == entry;
  }

  StackShape push(Entry entry) {
    int slots = entry == Entry.TARGET ? 2 : 1;
    return above.computeIfAbsent(entry, _ -> new StackShape(this, entry, depth + slots));
  }

  StackShape pop() {
    return Objects.requireNonNull(below);
  }

  /** Returns the shape that stands for both this and another, if there is one. */
  Optional<StackShape> join(StackShape other) {
    if (this == other) {
      return Optional.of(this);
    }
    return withoutTarget()
        .filter(rest -> other.withoutTarget().equals(Optional.of(rest)))
        .map(rest -> rest.push(Entry.TARGET));
  }

  /** Takes off what an {@code STA} stores into, in any of its forms. */
  Optional<StackShape> withoutTarget() {
    if (depth > 0 && top != Entry.VALUE) {
      return Optional.of(pop());
    }
    return depth > 0 && pop().endsIn(Entry.VALUE) ? Optional.of(pop().pop()) : Optional.empty();
  }
}

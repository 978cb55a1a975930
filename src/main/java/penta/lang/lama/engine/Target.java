package penta.lang.lama.engine;

import penta.lang.lama.runtime.Values;
import penta.source.Span;

/**
 * What the left of an assignment stands for, as in {@code if c then x else a [i] fi := 1}. It is
 * never a value of the program, and never leaves its frame.
 */
public sealed interface Target permits Variable, Target.Element {
  void store(Frame frame, Object value);

  /** An element, which is checked only when the value is stored. */
  record Element(Object container, Object index, Span bracket) implements Target {
    @Override
    public void store(Frame frame, Object value) {
      frame.position = bracket;
      Values.setElement(container, Values.toInt(index), value);
    }
  }
}

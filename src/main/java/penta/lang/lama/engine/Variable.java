package penta.lang.lama.engine;

import java.util.function.Consumer;
import java.util.function.Supplier;
import penta.runtime.Int;

/** Where a variable is kept, as the code of one function sees it. */
public sealed interface Variable extends Target {
  Object load(Frame frame);

  /** An argument or a local. */
  record Slot(int index) implements Variable {
    @Override
    public Object load(Frame frame) {
      return frame.slots[index];
    }

    @Override
    public void store(Frame frame, Object value) {
      frame.slots[index] = value;
    }
  }

  /** The running closure's copy of an outer variable. */
  record Captured(int index) implements Variable {
    @Override
    public Object load(Frame frame) {
      return frame.captured[index];
    }

    @Override
    public void store(Frame frame, Object value) {
      frame.captured[index] = value;
    }
  }

  /** A global of one of the program's own units. */
  final class Global implements Variable {
    private Object value = Int.ZERO;

    @Override
    public Object load(Frame frame) {
      return value;
    }

    @Override
    public void store(Frame frame, Object value) {
      this.value = value;
    }
  }

  /** A public variable of the library, which keeps it itself. */
  record OfLibrary(Supplier<Object> reader, Consumer<Object> writer) implements Variable {
    @Override
    public Object load(Frame frame) {
      return reader.get();
    }

    @Override
    public void store(Frame frame, Object value) {
      writer.accept(value);
    }
  }
}

package penta.debug;

import org.jspecify.annotations.Nullable;
import penta.debug.SourceMap.Variable;
import penta.view.View;

/** A variable of one call, or a global, whose value is read when it is asked for. */
public final class Binding {
  private final Frame frame;
  private final Variable variable;

  Binding(Frame frame, Variable variable) {
    this.frame = frame;
    this.variable = variable;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Binding binding
        && variable.number() == binding.variable.number()
        && frame == binding.frame;
  }

  @Override
  public int hashCode() {
    return variable.number();
  }

  public String name() {
    return variable.note().name();
  }

  public View view() {
    return frame.read(variable);
  }
}

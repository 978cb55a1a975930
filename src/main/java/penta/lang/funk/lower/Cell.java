package penta.lang.funk.lower;

import penta.ir.Node;
import penta.ir.Node.GetField;
import penta.ir.Node.Load;
import penta.ir.Node.SetField;
import penta.ir.Node.Store;
import penta.ir.RecordType.Field;
import penta.ir.Variable;

/** Somewhere to keep one value of the IR. */
sealed interface Cell {
  Node load();

  Node store(Node value);

  record InVariable(Variable variable) implements Cell {
    @Override
    public Node load() {
      return new Load(variable);
    }

    @Override
    public Node store(Node value) {
      return new Store(variable, value);
    }
  }

  /** A field of a record, which {@code object} gives as often as it is evaluated. */
  record InField(Node object, Field field) implements Cell {
    @Override
    public Node load() {
      return new GetField(object, field);
    }

    @Override
    public Node store(Node value) {
      return new SetField(object, field, value);
    }
  }
}

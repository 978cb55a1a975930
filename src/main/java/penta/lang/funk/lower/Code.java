package penta.lang.funk.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.NewClosure;
import penta.ir.RecordType;
import penta.ir.RecordType.Field;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Type.Signature;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.Routine;

/**
 * The IR's function for a global function or a literal.
 *
 * @param environment the record of its captures, which is also its instance
 * @param isPlain whether it is called without an instance: a global function that has no state
 */
record Code(Symbol symbol, RecordType environment, Map<Binding, Fields> fields, boolean isPlain) {
  /** Where an instance keeps one captured variable. */
  record Fields(Field value, Optional<Field> pending) {
    Place in(Node instance) {
      return new Place(
          new Cell.InField(instance, value),
          Optional.empty(),
          pending.map(field -> new Cell.InField(instance, field)));
    }
  }

  static Code of(Routine routine, Captures captures) {
    RecordType environment = new RecordType(routine.name());
    Map<Binding, Fields> fields = new LinkedHashMap<>();
    for (Binding binding : captures.of(routine)) {
      Field value = environment.addField(binding.name(), Types.of(binding.type()));
      Optional<Field> pending =
          captures.mayBePending(binding)
              ? Optional.of(environment.addField("pending", Types.PENDING))
              : Optional.empty();
      fields.put(binding, new Fields(value, pending));
    }
    boolean isPlain = routine.kind() == Routine.Kind.FUNCTION && !captures.hasState(routine);
    Signature signature = Types.signature(routine.type());
    List<Type> parameters =
        isPlain ? signature.parameters() : Trees.prepend(environment, signature.parameters());
    Symbol symbol = new Symbol(routine.name(), parameters, signature.result(), Linkage.INTERNAL);
    return new Code(symbol, environment, fields, isPlain);
  }

  /** Views a record of this function's captures as a function value. */
  Node asValue(Node record) {
    return new NewClosure(symbol, Types.INSTANCE_CONVENTION, record);
  }
}

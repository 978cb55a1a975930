package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.ValueType.Simple.UNKNOWN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.lang.fortyone.check.ValueType.ArrayType;
import penta.lang.fortyone.check.ValueType.Parameter;
import penta.lang.fortyone.check.ValueType.Simple;

/** Makes each compound type of a program once. A type with an unknown part is unknown. */
final class Types {
  private record Instance(Structure structure, List<ValueType> arguments) {}

  private final Map<ValueType, ArrayType> arrays = new HashMap<>();
  private final Map<Instance, StructureType> instances = new HashMap<>();

  ValueType arrayOf(ValueType element) {
    return element == UNKNOWN ? UNKNOWN : arrays.computeIfAbsent(element, ArrayType::new);
  }

  ValueType instance(Structure structure, List<ValueType> arguments) {
    if (arguments.contains(UNKNOWN)) {
      return UNKNOWN;
    }
    return instances.computeIfAbsent(
        new Instance(structure, List.copyOf(arguments)),
        key -> new StructureType(structure, key.arguments(), this));
  }

  /** Puts arguments in place of the parameters in the type of a field. */
  ValueType fill(ValueType type, List<ValueType> arguments) {
    return switch (type) {
      case Simple _ -> type;
      case Parameter parameter -> arguments.get(parameter.index());
      case ArrayType array -> arrayOf(fill(array.element(), arguments));
      case StructureType inner -> {
        List<ValueType> filled = new ArrayList<>();
        for (ValueType argument : inner.arguments()) {
          filled.add(fill(argument, arguments));
        }
        yield instance(inner.structure(), filled);
      }
    };
  }
}

package penta.lang.fortyone.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A structure with a type for each of its parameters. Made by {@link Types#instance}. */
public final class StructureType implements ValueType {
  private final Structure structure;
  private final List<ValueType> arguments;
  private final Types types;
  private @Nullable List<Field> fields;

  StructureType(Structure structure, List<ValueType> arguments, Types types) {
    this.structure = structure;
    this.arguments = arguments;
    this.types = types;
  }

  Structure structure() {
    return structure;
  }

  List<ValueType> arguments() {
    return arguments;
  }

  /** Returns the pattern as it was declared, with its variables. */
  public String pattern() {
    return structure.pattern().toString();
  }

  /** Works the fields out on demand: through arrays, one type can lead to endlessly many. */
  @Override
  public List<Field> fields() {
    if (fields == null) {
      List<Field> filled = new ArrayList<>();
      for (Field field : structure.fields()) {
        filled.add(new Field(field.name(), field.index(), types.fill(field.type(), arguments)));
      }
      fields = List.copyOf(filled);
    }
    return fields;
  }

  @Override
  public @Nullable Field field(String name) {
    Field declared = structure.field(name);
    return declared == null ? null : fields().get(declared.index());
  }

  @Override
  public boolean mayLackFields() {
    return !structure.isIntact();
  }

  @Override
  public String toString() {
    String name = structure.pattern().filledWith(arguments);
    return structure.pattern().items().size() == 1 ? name : "(" + name + ")";
  }
}

package penta.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A reference to a mutable object with named fields. It is equal only to itself, and belongs to one
 * unit. Fields are added after it is made, so that a record can mention its own type.
 */
public final class RecordType implements Type {
  private final String name;
  private final List<Field> fields = new ArrayList<>();

  /** The field that was added to {@code owner} after {@code index} others. */
  public record Field(RecordType owner, int index, String name, Type type) {}

  public RecordType(String name) {
    this.name = name;
  }

  public Field addField(String fieldName, Type type) {
    Field field = new Field(this, fields.size(), fieldName, type);
    fields.add(field);
    return field;
  }

  public String name() {
    return name;
  }

  public List<Field> fields() {
    return Collections.unmodifiableList(fields);
  }

  @Override
  public String toString() {
    return name;
  }
}

package penta.lang.fortyone.check;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.syntax.Pattern;

/** A declared structure. Its fields are added once all structures are known by name. */
final class Structure {
  private final Pattern pattern;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final boolean isIntact;

  Structure(Pattern pattern, boolean isIntact) {
    this.pattern = pattern;
    this.isIntact = isIntact;
  }

  Pattern pattern() {
    return pattern;
  }

  /** Tells whether the whole declaration could be read, so that no field is missing here. */
  boolean isIntact() {
    return isIntact;
  }

  void addField(String name, ValueType type) {
    fields.putIfAbsent(name, new Field(name, fields.size(), type));
  }

  Collection<Field> fields() {
    return fields.values();
  }

  @Nullable Field field(String name) {
    return fields.get(name);
  }
}

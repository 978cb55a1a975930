package penta.runtime;

import java.lang.reflect.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks into the records and closures of compiled code, for a debugger. Their classes have one
 * public field for each field of the IR, which is called {@code NAME$INDEX}.
 */
public final class Records {
  private static final char BEFORE_INDEX = '$';

  private Records() {}

  /** A field, with a number or a boolean in Java's own box. */
  public record Entry(String name, @Nullable Object value) {}

  /** Returns the fields of a record, or what a closure has captured, by index. */
  public static Entry[] fieldsOf(Object record) {
    Field[] fields =
        Arrays.stream(record.getClass().getFields())
            .filter(field -> field.getName().indexOf(BEFORE_INDEX) >= 0)
            .toArray(Field[]::new);
    Entry[] entries = new Entry[fields.length];
    for (Field field : fields) {
      String name = field.getName();
      int end = name.lastIndexOf(BEFORE_INDEX);
      entries[Integer.parseInt(name.substring(end + 1))] =
          new Entry(name.substring(0, end), read(field, record));
    }
    return entries;
  }

  private static @Nullable Object read(Field field, Object record) {
    try {
      return field.get(record);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("compiled classes are public", impossible);
    }
  }
}

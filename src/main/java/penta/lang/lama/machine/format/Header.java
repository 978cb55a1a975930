package penta.lang.lama.machine.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All of a bytecode file that comes before the code.
 *
 * @param strings by their offsets in the table
 * @param codeStart the offset in the file from which addresses count
 */
record Header(int globals, List<Public> publics, Map<Integer, String> strings, int codeStart) {
  /** A public name, and the offset of its entry in the file. */
  record Public(int offset, String name, int address) {}

  private record Entry(int offset, int name, int address) {}

  static Header read(Cursor in) {
    int tableSize = count(in, "the size of the string table");
    int globals = count(in, "the number of globals");
    int publicCount = count(in, "the number of public names");
    List<Entry> entries = new ArrayList<>();
    in.start("the public names");
    in.need(2L * Integer.BYTES * publicCount);
    for (int i = 0; i < publicCount; i++) {
      entries.add(new Entry(in.offset(), in.word(), in.word()));
    }
    Header header = new Header(globals, new ArrayList<>(), strings(in, tableSize), in.offset());
    for (Entry entry : entries) {
      String name = header.string(entry.name(), entry.offset());
      header.publics().add(new Public(entry.offset(), name, entry.address()));
    }
    return header;
  }

  /** Returns the string that the bytes at {@code user} refer to. */
  String string(int offset, int user) {
    String string = strings.get(offset);
    if (string == null) {
      throw new Malformed(user, "no string starts at byte " + offset + " of the string table");
    }
    return string;
  }

  private static int count(Cursor in, String what) {
    in.start("the header");
    return in.natural(what);
  }

  private static Map<Integer, String> strings(Cursor in, int size) {
    in.start("the string table");
    int tableStart = in.offset();
    String table = new String(in.take(size), ISO_8859_1);
    Map<Integer, String> strings = new HashMap<>();
    int start = 0;
    while (start < size) {
      int end = table.indexOf(0, start);
      if (end < 0) {
        throw new Malformed(tableStart + start, "the last string does not end in a NUL byte");
      }
      strings.put(start, table.substring(start, end));
      start = end + 1;
    }
    return strings;
  }
}

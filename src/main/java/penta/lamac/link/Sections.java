package penta.lamac.link;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import penta.source.Encoding;

/** The container of an {@link ObjectFile}: a mark, a version, named sections, and a checksum. */
final class Sections {
  /** Starts with a byte that no text has, so that tools treat the file as binary. */
  private static final byte[] MARK = "\0Pentaglot unit\n".getBytes(US_ASCII);

  /** Goes up only when a reader that skips the sections it does not know would go wrong. */
  private static final int VERSION = 1;

  static final int MARK_BYTES = MARK.length;

  private final Map<String, byte[]> contents = new LinkedHashMap<>();

  static boolean hasMark(byte[] file) {
    return Arrays.equals(Arrays.copyOf(file, MARK_BYTES), MARK);
  }

  static Sections read(byte[] file) throws MalformedFile {
    if (!hasMark(file)) {
      throw new MalformedFile(file.length == 0 ? "is empty" : "was not made by Pentaglot");
    }
    int end = file.length - Integer.BYTES;
    if (end < MARK_BYTES + Integer.BYTES
        || ByteBuffer.wrap(file).getInt(end) != checksum(file, end)) {
      throw damaged("it is cut short or altered");
    }
    ByteBuffer in = ByteBuffer.wrap(file, MARK_BYTES, end - MARK_BYTES);
    int version = in.getInt();
    if (version != VERSION) {
      throw new MalformedFile(
          "has format version "
              + Integer.toUnsignedString(version)
              + ", which needs a later release of Pentaglot");
    }
    Sections sections = new Sections();
    while (in.hasRemaining()) {
      sections.put(Encoding.decodeUtf8(readField(in)), readField(in));
    }
    return sections;
  }

  static MalformedFile damaged(String detail) {
    return new MalformedFile("is damaged: " + detail);
  }

  byte[] toBytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(MARK);
    writeInt(out, VERSION);
    for (Map.Entry<String, byte[]> section : contents.entrySet()) {
      writeField(out, Encoding.encode(section.getKey()));
      writeField(out, section.getValue());
    }
    writeInt(out, checksum(out.toByteArray(), out.size()));
    return out.toByteArray();
  }

  void put(String name, byte[] bytes) {
    contents.put(name, bytes);
  }

  void put(String name, String text) {
    put(name, Encoding.encode(text));
  }

  byte[] bytes(String name) throws MalformedFile {
    byte[] bytes = contents.get(name);
    if (bytes == null) {
      throw damaged("it has no section `" + name + "`");
    }
    return bytes;
  }

  String text(String name) throws MalformedFile {
    return Encoding.decodeUtf8(bytes(name));
  }

  Optional<byte[]> find(String name) {
    return Optional.ofNullable(contents.get(name));
  }

  private static byte[] readField(ByteBuffer in) throws MalformedFile {
    int length = in.remaining() < Integer.BYTES ? -1 : in.getInt();
    if (length < 0 || length > in.remaining()) {
      throw damaged("a section runs past its end");
    }
    byte[] field = new byte[length];
    in.get(field);
    return field;
  }

  private static void writeField(ByteArrayOutputStream out, byte[] field) {
    writeInt(out, field.length);
    out.writeBytes(field);
  }

  private static void writeInt(ByteArrayOutputStream out, int value) {
    out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}

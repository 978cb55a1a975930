package penta.lang.lama.runtime.regex;

/** What lies on one side of a position, as far as any anchor cares. */
enum Side {
  EDGE,
  NEWLINE,
  WORD,
  OTHER;

  static Side at(byte[] subject, int index) {
    return index < 0 || index >= subject.length ? EDGE : of(Byte.toUnsignedInt(subject[index]));
  }

  static Side of(int code) {
    if (code == '\n') {
      return NEWLINE;
    }
    return ByteClasses.isWord(code) ? WORD : OTHER;
  }
}

package penta.lang.conlanglang.runtime;

import penta.runtime.Failure;

/** The failure of a look-up, which shows the key as the program would write it. */
public final class MissingKey {
  private static final int LONGEST_SHOWN = 60;

  private MissingKey() {}

  public static void fail(boolean key) {
    throw named(String.valueOf(key));
  }

  public static void fail(int key) {
    throw named(String.valueOf(key));
  }

  public static void fail(double key) {
    throw named(Casts.format(key));
  }

  public static void fail(Object key) {
    if (key instanceof Text || key instanceof Regex) {
      throw named(key.toString());
    }
    throw new Failure(
        "the dictionary has no such key",
        "a list, dictionary or record is equal only to itself, not to another with the same"
            + " contents");
  }

  private static Failure named(String key) {
    boolean isLong = key.codePointCount(0, key.length()) > LONGEST_SHOWN;
    String shown =
        isLong ? key.substring(0, key.offsetByCodePoints(0, LONGEST_SHOWN)) + "..." : key;
    return new Failure("the dictionary has no key `" + shown + "`", "test with `dmem` first");
  }
}

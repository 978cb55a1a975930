package penta.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Makes the constants that a class file cannot hold as they are. */
public final class Constants {
  private Constants() {}

  /** Returns the bytes of a text that holds one in each character. */
  public static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  /** Puts together a text that was too long for one constant. */
  public static String join(String[] pieces) {
    return String.join("", pieces).intern();
  }
}

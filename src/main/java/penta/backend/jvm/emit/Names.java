package penta.backend.jvm.emit;

import java.lang.constant.ClassDesc;

/** Spells the names of units and their members so that a class file can hold them. */
public final class Names {
  private static final String PACKAGE = "compiled.";
  private static final String FORBIDDEN = ".;[/<>";

  /** Stands for the forbidden characters, in order. No language has these in its names. */
  private static final String REPLACEMENTS = "·⁏⁅∕‹›";

  /** Keeps the names that only people read far below the limit of a class file's constants. */
  private static final int LONGEST_HINT = 80;

  private Names() {}

  /** Returns the binary name of the class through which all of a unit's members are reached. */
  public static String unitClass(String unit) {
    return PACKAGE + unit;
  }

  static String binaryName(ClassDesc type) {
    String descriptor = type.descriptorString();
    return descriptor.substring(1, descriptor.length() - 1).replace('/', '.');
  }

  public static boolean isCompiledClass(String binaryName) {
    return binaryName.startsWith(PACKAGE);
  }

  /** Returns the name of the method or field that is exported as {@code name}. */
  public static String member(String name) {
    return translate(name, FORBIDDEN, REPLACEMENTS);
  }

  /** Returns a name that is unique by its number, and hints at the source in profiles. */
  static String numbered(String hint, int number) {
    return member(hint.substring(0, Math.min(hint.length(), LONGEST_HINT))) + "$" + number;
  }

  /** Returns the name in the source that a method's name was made from. */
  public static String sourceName(String member) {
    int suffix = member.lastIndexOf('$');
    boolean hasSuffix =
        suffix > 0
            && suffix + 1 < member.length()
            && Character.isLetterOrDigit(member.charAt(suffix + 1));
    return translate(hasSuffix ? member.substring(0, suffix) : member, REPLACEMENTS, FORBIDDEN);
  }

  private static String translate(String name, String from, String to) {
    String translated = name;
    for (int i = 0; i < from.length(); i++) {
      translated = translated.replace(from.charAt(i), to.charAt(i));
    }
    return translated;
  }
}

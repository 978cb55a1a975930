package penta.lang.lama.unit;

import penta.lang.support.Characters;

/** How the original compiler's files spell the names of a program. */
public final class ExternalNames {
  private ExternalNames() {}

  /** Leaves an identifier as it is, and spells the operator {@code ++} as {@code i__Infix_4343}. */
  public static String of(String name) {
    return Characters.isLetter(name.charAt(0)) ? name : "i__Infix_" + codesOf(name);
  }

  public static String functionLabel(String name) {
    return "L" + of(name);
  }

  public static String builtinOperatorLabel(String spelling) {
    return "Ls__Infix_" + codesOf(spelling);
  }

  public static String variableLabel(String name) {
    return "global_" + name;
  }

  private static String codesOf(String operator) {
    StringBuilder codes = new StringBuilder();
    for (int i = 0; i < operator.length(); i++) {
      codes.append((int) operator.charAt(i));
    }
    return codes.toString();
  }
}

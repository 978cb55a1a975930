package penta.lang;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The texts of a {@link Language.Precompiled} library, as the build has stored them.
 *
 * <p>Each is a class whose initialiser hands it in. A class comes out of the start-up cache, while
 * a resource would have the JVM open the jar, which takes longer than compiling a small program.
 */
public final class Embedded {
  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

  private Embedded() {}

  /** Returns the binary name of the class that holds a text. */
  public static String className(String name) {
    return "embedded." + name;
  }

  public static String text(String name) {
    try {
      Class.forName(className(name));
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException("the build has not stored " + name, missing);
    }
    return Objects.requireNonNull(TEXTS.get(name));
  }

  /** Called by the class that holds the text. */
  public static void handIn(String name, String text) {
    TEXTS.put(name, text);
  }
}

package penta.ir;

import java.util.List;

/**
 * An operation that a runtime implements. On the JVM it is the public static method {@code name} of
 * the class with the binary name {@code owner}; one whose result is {@code NEVER} is declared
 * {@code void} and always throws.
 *
 * @param pure whether it changes nothing and cannot fail, so that a call whose result is not used
 *     may be left out
 */
public record Primitive(
    String owner, String name, List<Type> parameters, Type result, boolean pure) {

  public static Primitive of(Class<?> owner, String name, Type result, Type... parameters) {
    return new Primitive(owner.getName(), name, List.of(parameters), result, false);
  }

  public static Primitive pure(Class<?> owner, String name, Type result, Type... parameters) {
    return new Primitive(owner.getName(), name, List.of(parameters), result, true);
  }
}

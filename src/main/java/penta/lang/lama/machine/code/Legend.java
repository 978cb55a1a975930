package penta.lang.lama.machine.code;

import java.util.List;

/**
 * What a listing tells people about a function's variables. The machine has no use for it.
 *
 * @param captures the places that its closures copy, as seen where it is defined
 */
public record Legend(List<Place> captures, List<String> arguments, List<Scope> scopes) {
  public static final Legend NONE = new Legend(List.of(), List.of(), List.of());

  /** The locals that are in use between two labels. */
  public record Scope(String start, String end, List<Local> locals, List<Scope> inner) {}

  /** A local variable and its index. */
  public record Local(String name, int index) {}
}

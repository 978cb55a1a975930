package penta.ir;

import java.util.List;

/**
 * A whole program. Running it calls the function that the last unit exports as {@link #ENTRY}. A
 * unit that is imported but not listed must have been compiled with the product.
 */
public record Program(List<Unit> units) {
  /** The exported name of the function that runs a program. */
  public static final String ENTRY = "$main";

  /** Makes the symbol of an entry function, which run-time errors show as {@code name}. */
  public static Symbol entry(String name) {
    return new Symbol(name, List.of(), Type.Basic.VOID, new Linkage.Exported(ENTRY));
  }
}

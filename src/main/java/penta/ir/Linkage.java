package penta.ir;

/** Which unit defines a function, and whether other units can reach it. */
public sealed interface Linkage {
  Linkage INTERNAL = new Internal();

  /** Defined and used in this unit only, so the optimiser may change its type or remove it. */
  record Internal() implements Linkage {}

  /** Defined in this unit, and known to others by {@code name}. */
  record Exported(String name) implements Linkage {}

  /** What {@code unit} exports as {@code name}. */
  record Imported(String unit, String name) implements Linkage {}
}

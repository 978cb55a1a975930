package penta.lang.lama.check;

import java.util.List;
import java.util.Optional;
import penta.lang.lama.library.Builtin;
import penta.source.Span;

/**
 * What a name refers to. Bindings are compared by identity.
 *
 * <p>A unit is checked against the interfaces of its imports, so its bindings for their names are
 * not the objects in their own trees. Across units, a binding is known by its unit and its name.
 */
public sealed interface Binding {
  String name();

  /** Returns where the name is defined, unless that is in another unit. */
  Optional<Span> definition();

  /** A binding that can be assigned. */
  sealed interface Variable extends Binding {}

  /** What the bindings that Lama code defines have in common. */
  abstract class Defined {
    private final String name;
    private final Optional<Span> definition;

    private Defined(String name, Optional<Span> definition) {
      this.name = name;
      this.definition = definition;
    }

    /** Returns the name. Those that expansions invent start with {@code _}, as no other can. */
    public final String name() {
      return name;
    }

    public final Optional<Span> definition() {
      return definition;
    }
  }

  /** A parameter, a pattern's variable, or a variable of any scope but a unit's outermost. */
  final class Local extends Defined implements Variable {
    private final int depth;
    private boolean isMentioned;

    Local(String name, Span span, int depth) {
      super(name, Optional.of(span));
      this.depth = depth;
    }

    /** Returns how many functions surround the definition. */
    int depth() {
      return depth;
    }

    boolean isMentioned() {
      return isMentioned;
    }

    void noteMention() {
      isMentioned = true;
    }
  }

  /** A variable of a unit's outermost scope. Closures share it instead of copying it. */
  final class Global extends Defined implements Variable {
    private final UnitId unit;
    private final boolean isPublic;

    Global(String name, UnitId unit, boolean isPublic, Optional<Span> definition) {
      super(name, definition);
      this.unit = unit;
      this.isPublic = isPublic;
    }

    public static Global imported(String name, UnitId unit) {
      return new Global(name, unit, true, Optional.empty());
    }

    public UnitId unit() {
      return unit;
    }

    public boolean isPublic() {
      return isPublic;
    }
  }

  /** A function or operator defined in Lama. */
  final class Function extends Defined implements Binding {
    /** From where a function can be named. */
    enum Reach {
      LOCAL,
      UNIT,
      PUBLIC
    }

    private final int arity;
    private final UnitId unit;
    private final Reach reach;
    private List<Local> captures = List.of();

    Function(String name, int arity, UnitId unit, Reach reach, Optional<Span> definition) {
      super(name, definition);
      this.arity = arity;
      this.unit = unit;
      this.reach = reach;
    }

    public static Function imported(String name, int arity, UnitId unit) {
      return new Function(name, arity, unit, Reach.PUBLIC, Optional.empty());
    }

    public int arity() {
      return arity;
    }

    public UnitId unit() {
      return unit;
    }

    public boolean isTopLevel() {
      return reach != Reach.LOCAL;
    }

    public boolean isPublic() {
      return reach == Reach.PUBLIC;
    }

    /** Returns what each mention of the name copies: the {@link Routine#captures} of its code. */
    public List<Local> captures() {
      return captures;
    }

    void setCaptures(List<Local> captures) {
      this.captures = captures;
    }
  }

  /** A function that the runtime implements. */
  record Native(Builtin builtin) implements Binding {
    @Override
    public String name() {
      return builtin.name();
    }

    @Override
    public Optional<Span> definition() {
      return Optional.empty();
    }
  }
}

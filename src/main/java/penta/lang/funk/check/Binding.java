package penta.lang.funk.check;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.lang.funk.syntax.Name;
import penta.source.Span;

/** What a name stands for. A binding is equal only to itself. */
public final class Binding {
  /** How a name came to be. */
  public enum Kind {
    /** A variable of one routine, or a parameter. */
    LOCAL,
    GLOBAL_VARIABLE,
    GLOBAL_FUNCTION,
    /** A function's own name inside its body, where it means the running instance. */
    SELF
  }

  private final Name name;
  private final Kind kind;
  private final @Nullable Routine routine;
  private FunkType type;
  private boolean beingDeclared;
  private boolean receivesBlocks;

  /**
   * Makes a binding.
   *
   * @param routine the one that declares a local or parameter, or that a function's name names
   */
  Binding(Name name, Kind kind, FunkType type, @Nullable Routine routine) {
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.routine = routine;
  }

  public String name() {
    return name.text();
  }

  Span span() {
    return name.span();
  }

  public Kind kind() {
    return kind;
  }

  public FunkType type() {
    return type;
  }

  public boolean isGlobal() {
    return kind == Kind.GLOBAL_VARIABLE || kind == Kind.GLOBAL_FUNCTION;
  }

  boolean isVariable() {
    return kind != Kind.GLOBAL_FUNCTION && kind != Kind.SELF;
  }

  /** Tells whether this is a local, a parameter or the self name of {@code other}. */
  public boolean belongsTo(Routine other) {
    return routine == other && !isGlobal();
  }

  public boolean isSelfOf(Routine other) {
    return routine == other && kind == Kind.SELF;
  }

  /** Returns the global function that this name means, from outside its body or inside. */
  public Optional<Routine> globalFunction() {
    return Optional.ofNullable(routine)
        .filter(named -> !isVariable() && named.kind() == Routine.Kind.FUNCTION);
  }

  /** Tells whether an {@code async} block is ever assigned to this variable or an element of it. */
  public boolean receivesBlocks() {
    return receivesBlocks;
  }

  void noteBlockAssigned() {
    receivesBlocks = true;
  }

  /** Tells whether the checker is inside this variable's own declaration. */
  boolean isBeingDeclared() {
    return beingDeclared;
  }

  void beginDeclaration() {
    beingDeclared = true;
  }

  void endDeclaration(FunkType declaredType) {
    beingDeclared = false;
    type = declaredType;
  }

  @Override
  public String toString() {
    return name();
  }
}

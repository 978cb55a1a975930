package penta.lang.funk.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A piece of code with variables of its own. A routine is equal only to itself. */
public final class Routine {
  /** What the code is in the source. */
  public enum Kind {
    FUNCTION,
    LITERAL,
    BLOCK,
    /** The declarations of all global variables, in order. */
    INITIALISERS,
    /** The statements of an entry of a session, whose outermost variables are global. */
    ENTRY
  }

  private final Kind kind;
  private final String name;
  private final @Nullable Routine parent;
  private final List<Binding> parameters = new ArrayList<>();
  private final Set<Binding> mentioned = new LinkedHashSet<>();
  private final Set<Binding> assigned = new HashSet<>();
  private final Set<Binding> called = new HashSet<>();
  private FunkType result;
  private Statement body = new Statement.Block(List.of());

  Routine(Kind kind, String name, FunkType result, @Nullable Routine parent) {
    this.kind = kind;
    this.name = name;
    this.result = result;
    this.parent = parent;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns what a run-time error calls this code. */
  public String name() {
    return name;
  }

  /** Returns the function, literal or block that this is written in. */
  public Optional<Routine> parent() {
    return Optional.ofNullable(parent);
  }

  public List<Binding> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  public FunkType result() {
    return result;
  }

  public FunkType.Function type() {
    List<FunkType> types = new ArrayList<>();
    for (Binding parameter : parameters) {
      types.add(parameter.type());
    }
    return new FunkType.Function(types, result);
  }

  public Statement body() {
    return body;
  }

  /** Returns the outer names that the body uses, nested bodies included, in order of first use. */
  public Set<Binding> mentioned() {
    return Collections.unmodifiableSet(mentioned);
  }

  /** Tells whether the body itself assigns to a variable, or to an element of it. */
  public boolean assigns(Binding binding) {
    return assigned.contains(binding);
  }

  /** Tells whether the body itself calls a name, or an element of it, in place. */
  public boolean calls(Binding binding) {
    return called.contains(binding);
  }

  void addParameter(Binding parameter) {
    parameters.add(parameter);
  }

  void noteMention(Binding binding) {
    if (!binding.belongsTo(this) && mentioned.add(binding) && parent != null) {
      parent.noteMention(binding);
    }
  }

  void noteAssignment(Binding binding) {
    assigned.add(binding);
  }

  void noteCall(Binding binding) {
    called.add(binding);
  }

  /** A block's result is only known when its first {@code return} has been seen. */
  void inferResult(FunkType type) {
    result = type;
  }

  void setBody(Statement checked) {
    body = checked;
  }

  @Override
  public String toString() {
    return name;
  }
}

package penta.lang.conlanglang.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.source.Span;

/** The variables of one block. */
public final class Frame {
  enum Kind {
    PROGRAM,
    FUNCTION,
    BRANCH,
    LOOP
  }

  /** The block's own variable for an outer one, and the read that gives it its first value. */
  public record Copy(Variable variable, Use original) {}

  private final Kind kind;
  private final Routine routine;
  private final int start;
  private final List<Variable> parameters = new ArrayList<>();
  private final List<Variable> locals = new ArrayList<>();
  private final Map<Variable, Variable> ownByOuter = new LinkedHashMap<>();
  private final Map<Variable, Copy> copies = new LinkedHashMap<>();

  Frame(Kind kind, Routine routine, int start) {
    this.kind = kind;
    this.routine = routine;
    this.start = start;
  }

  public List<Variable> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  /** Returns the variables whose names are new in the block. A loop has fresh ones on each pass. */
  public List<Variable> locals() {
    return Collections.unmodifiableList(locals);
  }

  /** Returns the copies of outer variables. A loop keeps the same ones for all its passes. */
  public List<Copy> copies() {
    return List.copyOf(copies.values());
  }

  Kind kind() {
    return kind;
  }

  public Routine routine() {
    return routine;
  }

  Variable addParameter(String name, ValueType type, Span declaration) {
    parameters.add(new Variable(name, type, declaration, this, Optional.empty()));
    return parameters.getLast();
  }

  Variable addLocal(String name, ValueType type, Span declaration, Optional<Routine> function) {
    locals.add(new Variable(name, type, declaration, this, function));
    return locals.getLast();
  }

  /** Returns the variable that an assignment in this block updates, in place of any outer one. */
  Variable toUpdate(Variable visible, Span assignment) {
    Variable own = visible.frame() == this ? visible : ownByOuter.get(visible);
    if (own == null) {
      own = new Variable(visible.name(), visible.type(), assignment, this, Optional.empty());
      ownByOuter.put(visible, own);
    }
    // A loop comes round to the assignment again, wherever in the text a closure was made.
    own.changeUntil(kind == Kind.LOOP && own != visible ? Integer.MAX_VALUE : assignment.end());
    return own;
  }

  /** Returns the outer variable that one of this closed frame's variables is a copy of. */
  Optional<Variable> originalOf(Variable own) {
    return Optional.ofNullable(copies.get(own)).map(copy -> copy.original().variable());
  }

  /** Opens the top level again, for another entry of a session. */
  void forgetLocals() {
    locals.clear();
  }

  void close() {
    ownByOuter.forEach(
        (outer, own) -> {
          outer.handOver(start, own);
          copies.put(own, new Copy(own, outer.read(routine, start)));
          own.close();
        });
    parameters.forEach(Variable::close);
    locals.forEach(Variable::close);
  }
}

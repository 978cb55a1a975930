package penta.lang.lama.check;

import java.util.List;
import penta.source.Span;

/** The code of a named function or of a lambda. Routines are compared by identity. */
public final class Routine {
  /** The name of a lambda that has none to borrow from a variable. */
  public static final String ANONYMOUS = "<lambda>";

  /** What a trace calls the code of a unit that is in no function. */
  public static final String TOP_LEVEL = "<top level>";

  private final String name;
  private final List<Binding.Local> parameters;
  private final Term body;
  private final Span span;
  private final boolean assignsCaptures;
  private List<Binding.Local> captures = List.of();

  Routine(
      String name, List<Binding.Local> parameters, Term body, Span span, boolean assignsCaptures) {
    this.name = name;
    this.parameters = parameters;
    this.body = body;
    this.span = span;
    this.assignsCaptures = assignsCaptures;
  }

  /** Returns what to call the function in a trace. It need not be unique, or an identifier. */
  public String name() {
    return name;
  }

  public List<Binding.Local> parameters() {
    return parameters;
  }

  /** Counts the parameters up to the last one that the function looks at. */
  public int neededParameters() {
    int needed = parameters.size();
    while (needed > 0 && !parameters.get(needed - 1).isMentioned()) {
      needed--;
    }
    return needed;
  }

  public Term body() {
    return body;
  }

  /** Returns where the function is named, or where the lambda starts. */
  public Span span() {
    return span;
  }

  /**
   * Returns the outer variables that a closure copies: first those that the body names, by first
   * mention, then those that it needs only to make closures of other functions.
   */
  public List<Binding.Local> captures() {
    return captures;
  }

  /** Tells whether the body itself, not a function inside it, assigns a captured variable. */
  public boolean assignsCaptures() {
    return assignsCaptures;
  }

  void setCaptures(List<Binding.Local> captures) {
    this.captures = captures;
  }
}

package penta.ir;

import penta.source.Span;

/** Whether a front end writes {@link Node.Note}s, which only a debugger needs. */
public enum Notes {
  NONE,
  ALL;

  /** Marks a node as the statement at {@code span}. */
  public Node step(Span span, Node statement) {
    return this == ALL ? Ir.sequence(new Node.Step(span), statement) : statement;
  }

  /** Marks the steps that come next as the statement at {@code span}. */
  public void step(Span span, Steps steps) {
    if (this == ALL) {
      steps.add(new Node.Step(span));
    }
  }
}

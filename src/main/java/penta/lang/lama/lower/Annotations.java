package penta.lang.lama.lower;

import java.util.List;
import penta.ir.Node;
import penta.ir.Node.Reach;
import penta.ir.Notes;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Routine;
import penta.lang.lama.check.Term;
import penta.lang.lama.runtime.Views;
import penta.source.Span;

/**
 * Writes the notes for a debugger. Lama has no statements, so it stops at the steps of a sequence,
 * at branches and bodies, at the tests of loops, and at the definitions that have a value.
 */
record Annotations(Notes notes) {
  Node step(Term term, Node lowered) {
    return notes == Notes.ALL && isWritten(term) ? notes.step(start(term), lowered) : lowered;
  }

  Node define(Binding.Variable variable, Node value) {
    return notes.step(variable.definition().orElseThrow(), value);
  }

  /** Lowers even a function that nothing calls, lest a breakpoint in it slide into the next. */
  void keep(Binding.Function function, UnitLowering unit) {
    if (notes == Notes.ALL) {
      unit.callee(function);
    }
  }

  /** Names what a function has from its start. Even an empty one has a place to stop. */
  void enter(Routine routine, Variables variables, List<Node> steps) {
    if (notes == Notes.ALL) {
      routine.captures().forEach(each -> name(each, Reach.CAPTURED, variables, steps));
      routine.parameters().forEach(each -> name(each, variables, steps));
      if (routine.body() instanceof Term.Skip skip && !isWritten(skip)) {
        steps.add(new Node.Step(routine.span()));
      }
    }
  }

  void name(Binding.Variable variable, Variables variables, List<Node> steps) {
    if (notes == Notes.ALL) {
      Reach reach = variable instanceof Binding.Global ? Reach.GLOBAL : Reach.LOCAL;
      name(variable, reach, variables, steps);
    }
  }

  private static void name(
      Binding.Variable variable, Reach reach, Variables variables, List<Node> steps) {
    if (!isInvented(variable)) {
      List<Node> value = List.of(variables.load(variable));
      steps.add(new Node.Name(variable.name(), reach, value, parts -> Views.of(parts[0])));
    }
  }

  /** Leaves out what only holds other steps, a missing {@code else}, and a parameter's match. */
  private static boolean isWritten(Term term) {
    return switch (term) {
      case Term.Sequence _, Term.Scope _, Term.DoWhile _ -> false;
      case Term.Skip(Span span) -> span.text().equals("skip");
      case Term.Case(Term.Name(Binding subject, _), _, _) -> !isInvented(subject);
      default -> true;
    };
  }

  private static boolean isInvented(Binding binding) {
    return binding.name().startsWith("_");
  }

  /** The span of an operation is its operator's, which may be lines below its start. */
  private static Span start(Term term) {
    Term first =
        switch (term) {
          case Term.Binary binary -> binary.left();
          case Term.Index index -> index.container();
          case Term.StoreElement store -> store.container();
          case Term.StoreIndirect store -> store.target();
          case Term.Call call when !call.arguments().isEmpty() -> call.arguments().getFirst();
          default -> null;
        };
    Span inner = first == null ? term.span() : start(first);
    return inner.start() < term.span().start() ? inner : term.span();
  }
}

package penta.lang.funk.lower;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.If;
import penta.ir.Node.IntConstant;
import penta.ir.Node.Loop;
import penta.ir.Node.Once;
import penta.ir.Node.Reach;
import penta.ir.Notes;
import penta.ir.Primitive;
import penta.ir.Steps;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.FunkType;
import penta.lang.funk.check.Routine;
import penta.lang.funk.check.Statement;
import penta.lang.funk.check.Term;
import penta.lang.funk.runtime.Printing;
import penta.source.Span;

/** Lowers the statements of one routine. */
final class StatementLowering {
  private final Frame frame;
  private final RoutineLowering routines;
  private final ExpressionLowering expressions;
  private final Notes notes;
  private final Label exit;
  private final Deque<Label> loops = new ArrayDeque<>();

  /** A right side that has been evaluated, unless it has a task that is not null. */
  record Result(Node value, Optional<Node> task) {}

  StatementLowering(Frame frame, RoutineLowering routines) {
    this.frame = frame;
    this.routines = routines;
    this.notes = frame.unit().notes();
    this.expressions = new ExpressionLowering(frame, routines);
    this.exit = new Label("return", Types.of(frame.routine().result()));
  }

  /** Returns the routine's body, whose value is its result. */
  Node body() {
    Routine routine = frame.routine();
    Steps steps = new Steps();
    frame.unit().captures().of(routine).forEach(each -> frame.name(each, Reach.CAPTURED, steps));
    routine.parameters().forEach(each -> frame.name(each, Reach.LOCAL, steps));
    Node statements = steps.endWith(scoped(routine.body()));
    // The checker has made sure that a body with a result never gets to its end.
    Node end = exit.type() == VOID ? Ir.NOTHING : Types.blank(exit.type());
    return new Block(exit, Ir.sequence(statements, end));
  }

  private Node scoped(Statement statement) {
    Steps steps = new Steps();
    if (statement instanceof Statement.Block(List<Statement> statements)) {
      statements.forEach(each -> add(each, steps));
    } else {
      add(statement, steps);
    }
    return steps.endWith(Ir.NOTHING);
  }

  private void add(Statement statement, Steps scope) {
    scope.add(statement(statement, scope));
    if (statement instanceof Statement.At(_, Statement.Assign assign)) {
      for (Statement.Target target : assign.targets()) {
        Binding variable = target.path().binding();
        if (target.declares()) {
          frame.name(variable, variable.isGlobal() ? Reach.GLOBAL : Reach.LOCAL, scope);
        }
      }
    }
  }

  /** Returns a statement, and adds the variables that it declares to its {@code scope}. */
  private Node statement(Statement statement, Steps scope) {
    return switch (statement) {
      case Statement.Block block -> scoped(block);
      case Statement.At(Span span, Statement inner) -> notes.step(span, statement(inner, scope));
      case Statement.Assign assign -> assignment(assign, scope);
      case Statement.Evaluate(Term call) -> expressions.value(call);
      case Statement.Print print -> print(print);
      case Statement.Break _ -> Ir.exit(loops.element());
      case Statement.Return(Optional<Term> value) ->
          new Break(exit, value.map(expressions::value).orElse(Ir.NOTHING));
      case Statement.If(Term condition, Statement then, Statement otherwise) ->
          new If(VOID, expressions.value(condition), scoped(then), scoped(otherwise));
      case Statement.Loop loop -> loop(loop);
    };
  }

  private Node loop(Statement.Loop loop) {
    Label done = new Label("done", VOID);
    Optional<Node> test =
        loop.condition().map(each -> notes.step(loop.head(), expressions.value(each)));
    loops.push(done);
    Node body = scoped(loop.body());
    Node step =
        test.isPresent() ? scoped(loop.step()) : notes.step(loop.head(), scoped(loop.step()));
    Node round = Ir.sequence(body, step, frame.unit().poll(loop.head()));
    loops.pop();
    Node pass = new If(VOID, test.orElse(Ir.TRUE), round, Ir.exit(done));
    return new Block(done, new Loop(pass, loop.head()));
  }

  private Node print(Statement.Print print) {
    Steps steps = new Steps();
    List<Node> values = new ArrayList<>();
    for (Term argument : print.arguments()) {
      Node value = expressions.argument(argument).getFirst();
      boolean isConstant = value instanceof Once || value instanceof IntConstant;
      values.add(isConstant ? value : steps.keep("printed", value));
    }
    for (Node value : values) {
      Primitive printer =
          value.type().isReference()
              ? Primitive.of(Printing.class, "printArray", VOID, DYNAMIC)
              : Primitive.of(Printing.class, "print", VOID, value.type());
      steps.add(Ir.call(printer, print.span(), value));
    }
    return steps.endWith(Ir.NOTHING);
  }

  /** Evaluates all values, then all indexes, and only then stores anything. */
  private Node assignment(Statement.Assign assign, Steps scope) {
    List<Statement.Target> targets = assign.targets();
    for (Statement.Target target : targets) {
      if (target.declares() && !target.path().binding().isGlobal()) {
        frame.declare(target.path().binding(), scope);
      }
    }
    Steps steps = new Steps();
    List<Result> results = results(assign, steps);
    List<Access> accesses = new ArrayList<>();
    for (Statement.Target target : targets) {
      accesses.add(expressions.access(target.path(), targets.size() > 1, steps));
    }
    for (int i = 0; i < targets.size(); i++) {
      accesses.get(i).write(results.get(i).value(), results.get(i).task(), steps);
      Binding variable = targets.get(i).path().binding();
      if (targets.get(i).declares() && variable.isGlobal()) {
        steps.add(frame.globals().publish(variable));
      }
    }
    return steps.endWith(Ir.NOTHING);
  }

  private List<Result> results(Statement.Assign assign, Steps steps) {
    List<Node> sizes = ArrayLowering.sizes(assign.sizes(), expressions, steps);
    List<Result> results = new ArrayList<>();
    for (int i = 0; i < assign.values().size(); i++) {
      Term.Path target = assign.targets().get(i).path();
      Term term = assign.values().get(i);
      Optional<StatedSizes> stated =
          sizes.isEmpty() ? Optional.empty() : Optional.of(StatedSizes.of(sizes, target.span()));
      if (term instanceof Term.Async block && startsTasks()) {
        results.add(routines.block(block, stated).start(steps));
        continue;
      }
      Node value =
          term instanceof Term.Zero(FunkType type, Span span)
              ? ArrayLowering.zero(type, sizes, span)
              : checked(expressions.value(term), stated);
      boolean isStoredNext = assign.values().size() == 1 && target.indexes().isEmpty();
      results.add(new Result(isStoredNext ? value : steps.keep("value", value), Optional.empty()));
    }
    return results;
  }

  /** An entry's variables outlive its failure, so they must never be left waiting. */
  private boolean startsTasks() {
    return frame.unit().hasTasks() && frame.routine().kind() != Routine.Kind.ENTRY;
  }

  private static Node checked(Node value, Optional<StatedSizes> stated) {
    return stated.isPresent() ? stated.get().require(value) : value;
  }
}

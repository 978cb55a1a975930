package penta.optimize;

import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.VOID;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.Binary;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.Compare;
import penta.ir.Node.Convert;
import penta.ir.Node.GetElement;
import penta.ir.Node.If;
import penta.ir.Node.IntConstant;
import penta.ir.Node.Length;
import penta.ir.Node.Load;
import penta.ir.Node.Loop;
import penta.ir.Node.SetElement;
import penta.ir.Node.Store;
import penta.ir.Operator;
import penta.ir.Relation;
import penta.ir.Steps;
import penta.ir.Trees;
import penta.ir.Unit;
import penta.ir.Variable;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;
import penta.source.Span;

/**
 * Gives an innermost loop over arrays a 32-bit counter, for when its 64-bit one stays that small.
 *
 * <p>Indexes have 32 bits. With a counter of that width HotSpot proves them in range once, before
 * the loop, and unrolls what is left. The loop is kept as it was too, for all other counts.
 */
final class CounterNarrowing {
  /** A longer body gains too little to be worth writing twice. */
  private static final int MOST_NODES = 400;

  /** How deep to look into a bound. This keeps the pass linear on long chains of operators. */
  private static final int BOUND_DEPTH = 5;

  private final Local counter;
  private final Set<Variable> assigned = new HashSet<>();
  private int nodes;
  private int steps;

  private boolean hasCalls;
  private boolean hasElements;

  private CounterNarrowing(Local counter) {
    this.counter = counter;
  }

  static Unit run(Unit unit) {
    return unit.mapFunctions(
        function ->
            function.contents().hasLoops() ? function.rewrite(CounterNarrowing::narrow) : function);
  }

  private static Node narrow(Node node) {
    if (node
            instanceof Block(Label done, Loop(If(_, Compare test, Node body, Break exit), var span))
        && exit.equals(Ir.exit(done))
        && (test.relation() == Relation.LESS || test.relation() == Relation.LESS_OR_EQUAL)
        && test.left() instanceof Load(Local counter)
        && counter.type() == INT64) {
      CounterNarrowing loop = new CounterNarrowing(counter);
      if (loop.isSimple(body) && (isNarrow(test) || loop.isFixed(test.right(), BOUND_DEPTH))) {
        return loop.withNarrowCopy(node, done, test, body, span);
      }
    }
    return node;
  }

  /** Tells whether a body is short, uses arrays, and adds at most 1 to the counter. */
  private boolean isSimple(Node body) {
    return !Trees.any(body, this::isObstacle) && steps == 1 && hasElements;
  }

  private boolean isObstacle(Node node) {
    if (isStep(node)) {
      steps++;
    } else if (node instanceof Store store) {
      assigned.add(store.variable());
    }
    hasCalls |= node instanceof Call || node instanceof CallClosure;
    hasElements |= node instanceof GetElement || node instanceof SetElement;
    return node instanceof Loop || ++nodes > MOST_NODES || assigned.contains(counter);
  }

  private boolean isStep(Node node) {
    return node
            instanceof Store(Variable target, Binary(_, Operator add, Load old, IntConstant one))
        && target == counter
        && old.variable() == counter
        && add == Operator.ADD
        && one.value() == 1;
  }

  /** Tells whether the test alone keeps the counter within 32 bits, however the bound changes. */
  private static boolean isNarrow(Compare test) {
    return test.relation() == Relation.LESS
        && test.right() instanceof Convert(_, Node bound)
        && bound.type() == INT32
        && !Trees.any(bound, part -> part instanceof Store);
  }

  /** Tells whether a bound has no effect, and the same value all through the loop. */
  private boolean isFixed(Node bound, int depth) {
    boolean fixedItself =
        switch (bound) {
          case IntConstant _, Binary _, Convert _, Length _ -> true;
          case Load(Local local) -> local != counter && !assigned.contains(local);
          case Load(Global global) -> !hasCalls && !assigned.contains(global);
          default -> false;
        };
    return fixedItself && depth > 0 && !Trees.anyChild(bound, part -> !isFixed(part, depth - 1));
  }

  private Node withNarrowCopy(
      Node original, Label done, Compare test, Node body, @Nullable Span span) {
    Node fits = isSmall(new Load(counter));
    Steps copy = new Steps();
    Local narrow = copy.declare(counter.name(), INT32, new Convert(INT32, new Load(counter)));
    Node bound;
    if (isNarrow(test)) {
      bound = ((Convert) test.right()).operand();
    } else {
      fits = Ir.and(fits, isSmall(test.right()));
      bound = copy.keep("bound", new Convert(INT32, test.right()));
    }
    Node goesOn = new Compare(test.relation(), new Load(narrow), bound);
    Node round = new If(VOID, goesOn, withCounter(body, narrow), Ir.exit(done));
    return new If(VOID, fits, copy.endWith(new Block(done, new Loop(round, span))), original);
  }

  /** The wide counter is kept up to date, since the code after the loop may read it. */
  private Node withCounter(Node node, Local narrow) {
    Node widened = new Convert(INT64, new Load(narrow));
    if (isStep(node)) {
      Node next = Ir.binary(Operator.ADD, new Load(narrow), Ir.int32(1));
      return Ir.sequence(new Store(narrow, next), new Store(counter, widened));
    }
    return node instanceof Load load && load.variable() == counter
        ? widened
        : Trees.mapChildren(node, child -> withCounter(child, narrow));
  }

  private static Node isSmall(Node value) {
    return Ir.and(
        new Compare(Relation.GREATER_OR_EQUAL, value, Ir.int64(0)),
        new Compare(Relation.LESS, value, Ir.int64(Integer.MAX_VALUE)));
  }
}

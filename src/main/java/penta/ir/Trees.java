package penta.ir;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Binary;
import penta.ir.Node.Block;
import penta.ir.Node.Box;
import penta.ir.Node.Break;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Cast;
import penta.ir.Node.Compare;
import penta.ir.Node.Convert;
import penta.ir.Node.Declare;
import penta.ir.Node.DoubleConstant;
import penta.ir.Node.GetElement;
import penta.ir.Node.GetField;
import penta.ir.Node.If;
import penta.ir.Node.IntConstant;
import penta.ir.Node.IsInteger;
import penta.ir.Node.Length;
import penta.ir.Node.Load;
import penta.ir.Node.Loop;
import penta.ir.Node.NewArray;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;
import penta.ir.Node.Not;
import penta.ir.Node.Note;
import penta.ir.Node.Null;
import penta.ir.Node.Once;
import penta.ir.Node.Sequence;
import penta.ir.Node.SetElement;
import penta.ir.Node.SetField;
import penta.ir.Node.Store;
import penta.ir.Node.Switch;
import penta.ir.Node.TextConstant;
import penta.ir.Node.Unbox;
import penta.ir.Node.Wrap;

/** Walks and rebuilds trees, so that a pass need only name the nodes that it cares about. */
public final class Trees {
  private Trees() {}

  /**
   * Shows the nodes directly below {@code node} to {@code test}, in the order of evaluation, until
   * one passes. Cases are tried in order, so here and below the commonest come first.
   */
  public static boolean anyChild(Node node, Predicate<Node> test) {
    return switch (node) {
      case Load _, IntConstant _ -> false;
      case CallPrimitive call -> anyOf(call.arguments(), test);
      case Sequence sequence -> anyOf(sequence.items(), test);
      case If branch ->
          test.test(branch.condition())
              || test.test(branch.then())
              || test.test(branch.otherwise());
      case Declare declare -> test.test(declare.value());
      case Store store -> test.test(store.value());
      case Compare compare -> test.test(compare.left()) || test.test(compare.right());
      case Binary binary -> test.test(binary.left()) || test.test(binary.right());
      case Call call -> anyOf(call.arguments(), test);
      case Break exit -> test.test(exit.value());
      case Block block -> test.test(block.body());
      case Box box -> test.test(box.operand());
      case Unbox unbox -> test.test(unbox.operand());
      case Convert convert -> test.test(convert.operand());
      case GetField get -> test.test(get.object());
      case TextConstant _, Null _, Once _, DoubleConstant _ -> false;
      case Not not -> test.test(not.operand());
      case Wrap wrap -> test.test(wrap.operand());
      case IsInteger check -> test.test(check.operand());
      case Cast cast -> test.test(cast.operand());
      case GetElement get -> test.test(get.array()) || test.test(get.index());
      case SetElement set ->
          test.test(set.array()) || test.test(set.index()) || test.test(set.value());
      case Length length -> test.test(length.array());
      case NewRecord made -> anyOf(made.values(), test);
      case SetField set -> test.test(set.object()) || test.test(set.value());
      case NewArray made -> test.test(made.length());
      case ArrayOf made -> anyOf(made.elements(), test);
      case CallClosure call -> test.test(call.callee()) || anyOf(call.arguments(), test);
      case NewClosure made -> test.test(made.environment());
      case Switch choice -> test.test(choice.key()) || anyOf(choice.arms(), test);
      case Loop loop -> test.test(loop.body());
      case Note _ -> false;
    };
  }

  public static boolean anyOf(List<? extends Node> nodes, Predicate<Node> test) {
    for (int i = 0; i < nodes.size(); i++) {
      if (test.test(nodes.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Applies {@code change} to each child, in the order of evaluation. */
  public static Node mapChildren(Node node, UnaryOperator<Node> change) {
    return switch (node) {
      case Load _, IntConstant _ -> node;
      case CallPrimitive old ->
          new CallPrimitive(old.primitive(), map(old.arguments(), change), old.span());
      case Sequence old -> new Sequence(old.type(), map(old.items(), change));
      case If old ->
          new If(
              old.type(),
              change.apply(old.condition()),
              change.apply(old.then()),
              change.apply(old.otherwise()));
      case Declare old -> new Declare(old.local(), change.apply(old.value()));
      case Store old -> new Store(old.variable(), change.apply(old.value()));
      case Compare old ->
          new Compare(old.relation(), change.apply(old.left()), change.apply(old.right()));
      case Binary old ->
          new Binary(
              old.type(), old.operator(), change.apply(old.left()), change.apply(old.right()));
      case Call old -> new Call(old.callee(), map(old.arguments(), change), old.tail(), old.span());
      case Break old -> new Break(old.label(), change.apply(old.value()));
      case Block old -> new Block(old.label(), change.apply(old.body()));
      case Box old -> new Box(change.apply(old.operand()));
      case Unbox old -> new Unbox(change.apply(old.operand()), old.conversion(), old.span());
      case Convert old -> new Convert(old.type(), change.apply(old.operand()));
      case GetField old -> new GetField(change.apply(old.object()), old.field());
      case TextConstant _, Null _, Once _, DoubleConstant _ -> node;
      case Not old -> new Not(change.apply(old.operand()));
      case Wrap old -> new Wrap(old.bits(), change.apply(old.operand()));
      case IsInteger old -> new IsInteger(change.apply(old.operand()));
      case Cast old -> new Cast(old.type(), change.apply(old.operand()));
      case GetElement old ->
          new GetElement(old.type(), change.apply(old.array()), change.apply(old.index()));
      case SetElement old ->
          new SetElement(
              change.apply(old.array()), change.apply(old.index()), change.apply(old.value()));
      case Length old -> new Length(change.apply(old.array()));
      case NewRecord old -> new NewRecord(old.type(), map(old.values(), change));
      case SetField old ->
          new SetField(change.apply(old.object()), old.field(), change.apply(old.value()));
      case NewArray old -> new NewArray(old.type(), change.apply(old.length()));
      case ArrayOf old -> new ArrayOf(old.type(), map(old.elements(), change));
      case CallClosure old ->
          new CallClosure(
              old.type(),
              change.apply(old.callee()),
              map(old.arguments(), change),
              old.tail(),
              old.span());
      case NewClosure old ->
          new NewClosure(old.code(), old.convention(), change.apply(old.environment()));
      case Switch old -> new Switch(change.apply(old.key()), old.keys(), map(old.arms(), change));
      case Loop old -> new Loop(change.apply(old.body()), old.span());
      case Note _ -> node;
    };
  }

  /** Returns the nodes directly below {@code node}, in the order of evaluation. */
  public static List<Node> children(Node node) {
    List<Node> children = new ArrayList<>();
    forEachChild(node, children::add);
    return children;
  }

  public static void forEachChild(Node node, Consumer<Node> visitor) {
    anyChild(
        node,
        child -> {
          visitor.accept(child);
          return false;
        });
  }

  /**
   * Returns a node like {@code node} that has other {@linkplain #children children}: as many,
   * unless it is a sequence.
   */
  public static Node withChildren(Node node, List<Node> parts) {
    if (node instanceof Sequence old) {
      return new Sequence(old.type(), parts);
    }
    Iterator<Node> next = parts.iterator();
    return mapChildren(node, _ -> next.next());
  }

  public static List<Node> map(List<Node> nodes, UnaryOperator<Node> change) {
    List<Node> changed = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      changed.add(change.apply(nodes.get(i)));
    }
    return changed;
  }

  /** Applies {@code change} to every node of a tree, children first. */
  public static Node rewrite(Node node, UnaryOperator<Node> change) {
    return new Rewrite(change).apply(node);
  }

  /** Shows every node of a tree to {@code visitor}, parents first. */
  public static void walk(Node node, Consumer<Node> visitor) {
    new Walk(visitor).test(node);
  }

  /** Tells whether any node of a tree passes {@code test}. */
  public static boolean any(Node node, Predicate<Node> test) {
    return new Search(test).test(node);
  }

  // One object serves a whole tree, where a lambda would be made anew at every node.

  private record Rewrite(UnaryOperator<Node> change) implements UnaryOperator<Node> {
    @Override
    public Node apply(Node node) {
      return change.apply(mapChildren(node, this));
    }
  }

  private record Walk(Consumer<Node> visitor) implements Predicate<Node> {
    @Override
    public boolean test(Node node) {
      visitor.accept(node);
      return anyChild(node, this);
    }
  }

  private record Search(Predicate<Node> wanted) implements Predicate<Node> {
    @Override
    public boolean test(Node node) {
      return wanted.test(node) || anyChild(node, this);
    }
  }

  public static boolean isTailCall(Node node) {
    return (node instanceof Call known && known.tail())
        || (node instanceof CallClosure unknown && unknown.tail());
  }

  /** Returns the same call, but not as a tail call. */
  public static Node asOrdinaryCall(Node node) {
    return switch (node) {
      case Call call -> new Call(call.callee(), call.arguments(), false, call.span());
      case CallClosure call ->
          new CallClosure(call.type(), call.callee(), call.arguments(), false, call.span());
      default -> node;
    };
  }

  public static <T> List<T> prepend(T first, List<? extends T> rest) {
    List<T> all = new ArrayList<>(rest.size() + 1);
    all.add(first);
    all.addAll(rest);
    return all;
  }

  public static <T> List<T> append(List<? extends T> first, T last) {
    List<T> all = new ArrayList<>(first);
    all.add(last);
    return all;
  }

  public static <T> List<T> rest(List<T> items) {
    return List.copyOf(items.subList(1, items.size()));
  }
}

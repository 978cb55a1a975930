package penta.ir;

import java.util.ArrayList;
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

  /** Returns the nodes directly below {@code node}, in the order of evaluation. */
  public static List<Node> children(Node node) {
    return switch (node) {
      case IntConstant _, DoubleConstant _, TextConstant _, Null _, Once _, Load _, Note _ ->
          List.of();
      case Declare declare -> List.of(declare.value());
      case Store store -> List.of(store.value());
      case Binary binary -> List.of(binary.left(), binary.right());
      case Compare compare -> List.of(compare.left(), compare.right());
      case Not not -> List.of(not.operand());
      case Convert convert -> List.of(convert.operand());
      case Wrap wrap -> List.of(wrap.operand());
      case Box box -> List.of(box.operand());
      case Unbox unbox -> List.of(unbox.operand());
      case IsInteger test -> List.of(test.operand());
      case Cast cast -> List.of(cast.operand());
      case NewRecord made -> made.values();
      case GetField get -> List.of(get.object());
      case SetField set -> List.of(set.object(), set.value());
      case NewArray made -> List.of(made.length());
      case ArrayOf made -> made.elements();
      case GetElement get -> List.of(get.array(), get.index());
      case SetElement set -> List.of(set.array(), set.index(), set.value());
      case Length length -> List.of(length.array());
      case Call call -> call.arguments();
      case CallClosure call -> prepend(call.callee(), call.arguments());
      case CallPrimitive call -> call.arguments();
      case NewClosure made -> List.of(made.environment());
      case Sequence sequence -> sequence.items();
      case If branch -> List.of(branch.condition(), branch.then(), branch.otherwise());
      case Switch choice -> prepend(choice.key(), choice.arms());
      case Block block -> List.of(block.body());
      case Loop loop -> List.of(loop.body());
      case Break exit -> List.of(exit.value());
    };
  }

  /** Returns a node like {@code node} that has other {@linkplain #children children}. */
  public static Node withChildren(Node node, List<Node> parts) {
    return switch (node) {
      case IntConstant _, DoubleConstant _, TextConstant _, Null _, Once _, Load _, Note _ -> node;
      case Declare old -> new Declare(old.local(), parts.get(0));
      case Store old -> new Store(old.variable(), parts.get(0));
      case Binary old -> new Binary(old.type(), old.operator(), parts.get(0), parts.get(1));
      case Compare old -> new Compare(old.relation(), parts.get(0), parts.get(1));
      case Not _ -> new Not(parts.get(0));
      case Convert old -> new Convert(old.type(), parts.get(0));
      case Wrap old -> new Wrap(old.bits(), parts.get(0));
      case Box _ -> new Box(parts.get(0));
      case Unbox old -> new Unbox(parts.get(0), old.conversion(), old.span());
      case IsInteger _ -> new IsInteger(parts.get(0));
      case Cast old -> new Cast(old.type(), parts.get(0));
      case NewRecord old -> new NewRecord(old.type(), parts);
      case GetField old -> new GetField(parts.get(0), old.field());
      case SetField old -> new SetField(parts.get(0), old.field(), parts.get(1));
      case NewArray old -> new NewArray(old.type(), parts.get(0));
      case ArrayOf old -> new ArrayOf(old.type(), parts);
      case GetElement old -> new GetElement(old.type(), parts.get(0), parts.get(1));
      case SetElement _ -> new SetElement(parts.get(0), parts.get(1), parts.get(2));
      case Length _ -> new Length(parts.get(0));
      case Call old -> new Call(old.callee(), parts, old.tail(), old.span());
      case CallClosure old ->
          new CallClosure(old.type(), parts.get(0), rest(parts), old.tail(), old.span());
      case CallPrimitive old -> new CallPrimitive(old.primitive(), parts, old.span());
      case NewClosure old -> new NewClosure(old.code(), old.convention(), parts.get(0));
      case Sequence old -> new Sequence(old.type(), parts);
      case If old -> new If(old.type(), parts.get(0), parts.get(1), parts.get(2));
      case Switch old -> new Switch(parts.get(0), old.keys(), rest(parts));
      case Block old -> new Block(old.label(), parts.get(0));
      case Loop old -> new Loop(parts.get(0), old.span());
      case Break old -> new Break(old.label(), parts.get(0));
    };
  }

  /** Applies {@code change} to each child, in the order of evaluation. */
  public static Node mapChildren(Node node, UnaryOperator<Node> change) {
    List<Node> children = children(node);
    return children.isEmpty() ? node : withChildren(node, map(children, change));
  }

  public static List<Node> map(List<Node> nodes, UnaryOperator<Node> change) {
    List<Node> changed = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      changed.add(change.apply(node));
    }
    return changed;
  }

  /** Applies {@code change} to every node of a tree, children first. */
  public static Node rewrite(Node node, UnaryOperator<Node> change) {
    return change.apply(mapChildren(node, child -> rewrite(child, change)));
  }

  /** Shows every node of a tree to {@code visitor}, parents first. */
  public static void walk(Node node, Consumer<Node> visitor) {
    visitor.accept(node);
    for (Node child : children(node)) {
      walk(child, visitor);
    }
  }

  /** Tells whether any node of a tree passes {@code test}. */
  public static boolean any(Node node, Predicate<Node> test) {
    if (test.test(node)) {
      return true;
    }
    for (Node child : children(node)) {
      if (any(child, test)) {
        return true;
      }
    }
    return false;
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

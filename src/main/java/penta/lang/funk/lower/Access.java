package penta.lang.funk.lower;

import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.IntConstant;
import penta.ir.Node.Load;
import penta.ir.Node.SetElement;
import penta.ir.Node.Store;
import penta.ir.Primitive;
import penta.ir.Steps;
import penta.ir.Type;
import penta.ir.Variable.Local;
import penta.lang.funk.check.FunkType;
import penta.lang.funk.check.Term;
import penta.runtime.Checks;
import penta.source.Span;

/** Builds the ways to one variable, or to an element of it whose indexes have been evaluated. */
final class Access {
  private static final Primitive INDEX = Primitive.of(Checks.class, "index", INT32, INT64, INT32);

  private final Place place;
  private final FunkType variableType;
  private final List<Index> indexes;
  private final Span span;

  /** An index that can be read any number of times. */
  record Index(Node value, Span span) {
    /** Gives the index as an {@code INT32}, or fails if the array has no such element. */
    Node checkedFor(Node array) {
      return Ir.call(INDEX, span, value, Values.length(array));
    }
  }

  Access(Place place, Term.Path path, List<Index> indexes) {
    this.place = place;
    this.variableType = path.binding().type();
    this.indexes = indexes;
    this.span = path.span();
  }

  /** Returns the value, when all of it has arrived. */
  Node read(Steps steps) {
    Waiting.beforeRead(place, indexValues(), steps);
    return follow(steps);
  }

  /** Returns the length of an array, whose elements need not have arrived. */
  Node length(Steps steps) {
    Waiting.beforeLength(place, indexValues(), steps);
    return Values.length(follow(steps));
  }

  /** Stores a value. If there is a {@code task} and it is not null, its result is to follow. */
  void write(Node value, Optional<Node> task, Steps steps) {
    if (indexes.isEmpty()) {
      steps.add(place.storeOwned(value));
      Waiting.forgetAll(place, steps);
    } else {
      Waiting.beforeOverwrite(place, indexValues(), steps);
      Node array = ownInnermostArray(steps);
      steps.add(new SetElement(array, indexes.getLast().checkedFor(array), value));
    }
    task.ifPresent(started -> Waiting.expect(place, indexValues(), started, steps));
  }

  /** Prepares for a call to change the element in place: see {@link Transfer#TAKE}. */
  void release(Steps steps) {
    ownInnermostArray(steps);
  }

  /** Returns a function that can be called in place, so that the call changes it and no other. */
  Node callee(Span call, Steps steps) {
    Node function = read(steps);
    if (indexes.isEmpty()) {
      Node mustCopy = Ir.or(Values.mustCopyToCall(function, call), place.isLent());
      steps.add(Ir.when(mustCopy, place.storeOwned(Values.copy(function, call))));
      return function;
    }
    Cell callee = new Cell.InVariable(steps.declare("callee", function.type(), function));
    Steps owning = new Steps();
    Node array = ownInnermostArray(owning);
    // Copying the arrays may have marked the function, so its own mark is tested last.
    Node replace =
        Ir.sequence(
            callee.store(Values.copy(callee.load(), call)),
            new SetElement(array, indexes.getLast().checkedFor(array), callee.load()));
    Node own = owning.endWith(Ir.when(Values.mustCopyToCall(callee.load(), call), replace));
    steps.add(Ir.when(Values.hasState(callee.load(), call), own));
    return callee.load();
  }

  private Node follow(Steps steps) {
    Node value = place.value().load();
    FunkType type = variableType;
    for (Index index : indexes) {
      Node array = stable("array", value, steps);
      type = ((FunkType.Array) type).element();
      value = Types.narrow(Types.of(type), Ir.element(array, index.checkedFor(array)));
    }
    return value;
  }

  /** Copies every array on the way to the element that has another owner, and returns the last. */
  private Node ownInnermostArray(Steps steps) {
    Node whole = place.value().load();
    Node mustCopy = Ir.or(Values.isShared(whole), place.isLent());
    steps.add(Ir.when(mustCopy, place.storeOwned(Values.copy(whole, span))));
    Node array = stable("array", whole, steps);
    FunkType type = variableType;
    for (Index index : indexes.subList(0, indexes.size() - 1)) {
      type = ((FunkType.Array) type).element();
      array = ownRow(array, steps.keep("slot", index.checkedFor(array)), Types.of(type), steps);
    }
    return array;
  }

  private Node ownRow(Node array, Node slot, Type rowType, Steps steps) {
    Local local = steps.declare("row", rowType, Types.narrow(rowType, Ir.element(array, slot)));
    Node row = new Load(local);
    Node replace =
        Ir.sequence(new Store(local, Values.copy(row, span)), new SetElement(array, slot, row));
    steps.add(Ir.when(Values.isShared(row), replace));
    return row;
  }

  private List<Node> indexValues() {
    List<Node> values = new ArrayList<>();
    indexes.forEach(index -> values.add(index.value()));
    return values;
  }

  /** Evaluates a node now, unless no expression can change what it gives. */
  static Node stable(String name, Node value, Steps steps) {
    boolean isStable = value instanceof IntConstant || value instanceof Load(Local _);
    return isStable ? value : steps.keep(name, value);
  }
}

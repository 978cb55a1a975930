package penta.ir;

import static penta.ir.Type.Basic.BOOL;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.FUNCTION;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.NEVER;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import penta.ir.Node.Name;
import penta.ir.Node.NewArray;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;
import penta.ir.Node.Not;
import penta.ir.Node.Null;
import penta.ir.Node.Once;
import penta.ir.Node.Sequence;
import penta.ir.Node.SetElement;
import penta.ir.Node.SetField;
import penta.ir.Node.Step;
import penta.ir.Node.Store;
import penta.ir.Node.Switch;
import penta.ir.Node.TextConstant;
import penta.ir.Node.Unbox;
import penta.ir.Node.Wrap;
import penta.ir.RecordType.Field;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;

/**
 * Checks the rules that front ends must keep and that passes may rely on.
 *
 * <ul>
 *   <li>Every operand {@linkplain Type#fits fits} the type that its node wants.
 *   <li>A local is used only where it is a parameter or its declaration is in scope.
 *   <li>A {@code Break} stands inside the block of its label, with no operand in between.
 *   <li>A tail call's value is the function's result, and is {@code DYNAMIC} or {@code INT64}.
 *   <li>Whatever is not imported is defined in the unit.
 * </ul>
 */
public final class Verifier {
  private final Set<Object> defined;
  private final Function function;
  private final Set<Local> locals = new HashSet<>();

  /** The labels that a break may reach from here, and whether their value is the result. */
  private Map<Label, Boolean> labels = new HashMap<>();

  private Verifier(Set<Object> defined, Function function) {
    this.defined = defined;
    this.function = function;
  }

  /** Throws {@link IllegalStateException} at the first broken rule: a fault in the compiler. */
  public static void verify(Unit unit) {
    verify(unit, Set.of());
  }

  /** Verifies a unit of a session, which may use the {@code earlier} symbols and globals. */
  public static void verify(Unit unit, Set<Object> earlier) {
    Set<Object> defined = new HashSet<>(earlier);
    defined.addAll(unit.globals());
    for (Function function : unit.functions()) {
      if (!defined.add(function.symbol())) {
        throw new IllegalStateException("malformed IR: " + function.symbol() + " is defined twice");
      }
    }
    for (Function function : unit.functions()) {
      new Verifier(defined, function).function();
    }
  }

  private void function() {
    Symbol symbol = function.symbol();
    require(Ir.typesOf(function.parameters()).equals(symbol.parameters()), "wrong parameters");
    locals.addAll(function.parameters());
    branch(function.body(), symbol.result(), true);
  }

  /** Checks a node whose value, unless {@code wanted} is {@code VOID}, becomes its parent's. */
  private void branch(Node node, Type wanted, boolean isResult) {
    if (wanted != VOID) {
      requireFit(node, wanted);
    }
    check(node, isResult && wanted != VOID);
  }

  private void operand(Node node, Type wanted) {
    requireFit(node, wanted);
    Map<Label, Boolean> outer = labels;
    labels = new HashMap<>();
    check(node, false);
    labels = outer;
  }

  private void operands(List<Node> nodes, List<Type> wanted) {
    require(nodes.size() == wanted.size(), "wrong number of operands");
    for (int i = 0; i < nodes.size(); i++) {
      operand(nodes.get(i), wanted.get(i));
    }
  }

  private void check(Node node, boolean isResult) {
    switch (node) {
      case Sequence sequence -> sequence(sequence, isResult);
      case If branch -> {
        operand(branch.condition(), BOOL);
        branch(branch.then(), branch.type(), isResult);
        branch(branch.otherwise(), branch.type(), isResult);
      }
      case Switch choice -> choice(choice);
      case Block(Label label, Node body) -> {
        require(labels.put(label, isResult) == null, "nested blocks share the label " + label);
        branch(body, label.type(), isResult);
        labels.remove(label);
      }
      case Loop(Node body, _) -> branch(body, VOID, false);
      case Break(Label label, Node value) -> {
        require(labels.containsKey(label), "no way to the label " + label);
        branch(value, label.type(), labels.getOrDefault(label, false));
      }
      default -> {
        requireTailPosition(node, isResult);
        operands(Trees.children(node), operandTypes(node));
      }
    }
  }

  private void sequence(Sequence sequence, boolean isResult) {
    List<Node> items = sequence.items();
    require(!items.isEmpty() || sequence.type() == VOID, "an empty sequence has no value");
    List<Local> declared = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Type wanted = i == items.size() - 1 ? sequence.type() : VOID;
      if (items.get(i) instanceof Declare(Local local, Node value) && wanted == VOID) {
        operand(value, local.type());
        require(locals.add(local), local + " is declared twice");
        declared.add(local);
      } else {
        branch(items.get(i), wanted, isResult);
      }
    }
    declared.forEach(locals::remove);
  }

  private void choice(Switch choice) {
    List<Integer> keys = choice.keys();
    require(keys.size() == choice.arms().size(), "a switch needs one key an arm");
    operand(choice.key(), INT32);
    for (int i = 0; i < keys.size(); i++) {
      require(i == 0 || keys.get(i - 1) < keys.get(i), "the keys of a switch must ascend");
      branch(choice.arms().get(i), VOID, false);
    }
  }

  private void requireTailPosition(Node node, boolean isResult) {
    if (Trees.isTailCall(node)) {
      require(isResult && node.type().equals(function.symbol().result()), "misplaced tail call");
      require(node.type() == DYNAMIC || node.type() == INT64, "tail call of type " + node.type());
    }
  }

  /** Returns the types that a node without control flow wants of its children. */
  private List<Type> operandTypes(Node node) {
    return switch (node) {
      case IntConstant _, DoubleConstant _, TextConstant _, Null _, Step _ -> List.of();
      case Name name -> {
        name.parts().forEach(part -> operand(part, part.type()));
        yield List.of();
      }
      case Once(Node value) -> {
        require(!Trees.any(value, part -> part instanceof Load), "a constant reads a variable");
        operand(value, value.type());
        yield List.of();
      }
      case Load(Variable variable) -> {
        requireVisible(variable);
        yield List.of();
      }
      case Store(Variable variable, _) -> {
        requireVisible(variable);
        yield List.of(variable.type());
      }
      case Binary(Type type, Operator operator, _, _) -> {
        require(supports(type, operator), operator + " on " + type);
        yield List.of(type, type);
      }
      case Compare compare -> comparedTypes(compare);
      case Not _ -> List.of(BOOL);
      case Convert(Type type, Node operand) -> {
        require((type.isInteger() || type == DOUBLE) && !operand.type().isReference(), "convert");
        yield List.of(operand.type());
      }
      case Wrap _, Box _ -> List.of(INT64);
      case Unbox _, IsInteger _, Cast _ -> List.of(DYNAMIC);
      case NewRecord(RecordType type, List<Node> values) ->
          values.isEmpty() ? List.of() : type.fields().stream().map(Field::type).toList();
      case GetField get -> List.of(get.field().owner());
      case SetField set -> List.of(set.field().owner(), set.field().type());
      case NewArray _ -> List.of(INT32);
      case ArrayOf made -> Collections.nCopies(made.elements().size(), made.type().element());
      case GetElement get -> List.of(new Type.Array(get.type()), INT32);
      case SetElement set -> List.of(set.array().type(), INT32, elementType(set.array()));
      case Length(Node array) -> List.of(new Type.Array(elementType(array)));
      case Call call -> defined(call.callee()).parameters();
      case CallClosure call -> closureCallTypes(call);
      case CallPrimitive call -> call.primitive().parameters();
      case NewClosure made -> List.of(defined(made.code()).parameters().getFirst());
      case Declare _ -> throw malformed("a declaration outside a sequence");
      case Sequence _, If _, Switch _, Block _, Loop _, Break _ -> throw malformed("control flow");
    };
  }

  private static boolean supports(Type type, Operator operator) {
    boolean integer = type == INT32 || type == INT64;
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> integer || type == DOUBLE;
      case AND, OR, XOR -> integer || type == BOOL;
      case SHIFT_LEFT, SHIFT_RIGHT -> integer;
    };
  }

  private List<Type> comparedTypes(Compare compare) {
    Type type = compare.left().type() == NEVER ? compare.right().type() : compare.left().type();
    if (!type.isReference()) {
      return List.of(type, type);
    }
    require(compare.relation().isEquality(), "references have no order");
    return List.of(DYNAMIC, DYNAMIC);
  }

  private List<Type> closureCallTypes(CallClosure call) {
    if (call.callee().type() instanceof Type.Closure type) {
      require(!call.tail() && call.type().equals(type.signature().result()), "typed closure call");
      return Trees.prepend(type, type.signature().parameters());
    }
    require(call.type() == DYNAMIC, "a FUNCTION gives a dynamic value");
    return Trees.prepend(FUNCTION, Collections.nCopies(call.arguments().size(), DYNAMIC));
  }

  private Type elementType(Node array) {
    if (array.type() instanceof Type.Array(Type element)) {
      return element;
    }
    throw malformed(array.type() + " is not an array");
  }

  private Symbol defined(Symbol symbol) {
    boolean imported = symbol.linkage() instanceof Linkage.Imported;
    require(imported || defined.contains(symbol), symbol + " is not defined");
    return symbol;
  }

  private void requireVisible(Variable variable) {
    boolean visible =
        switch (variable) {
          case Local local -> locals.contains(local);
          case Global global -> defined.contains(global);
        };
    require(visible, variable + " is not in scope");
  }

  private void requireFit(Node node, Type wanted) {
    if (!node.type().fits(wanted)) {
      String kind = node.getClass().getSimpleName();
      throw malformed(kind + " gives " + node.type() + " where " + wanted + " is wanted");
    }
  }

  private void require(boolean rule, String problem) {
    if (!rule) {
      throw malformed(problem);
    }
  }

  private IllegalStateException malformed(String problem) {
    return new IllegalStateException("malformed IR in " + function.symbol() + ": " + problem);
  }
}

package penta.lang.fortyone.lower;

import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.TEXT;
import static penta.lang.fortyone.lower.Representation.STRING_ARRAY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Compare;
import penta.ir.Node.Load;
import penta.ir.Node.Not;
import penta.ir.Node.TextConstant;
import penta.ir.Operator;
import penta.ir.Primitive;
import penta.ir.Relation;
import penta.ir.Steps;
import penta.ir.Type;
import penta.lang.fortyone.check.Term;
import penta.lang.fortyone.check.Term.Builtin;
import penta.lang.fortyone.check.ValueType;
import penta.lang.fortyone.check.ValueType.ArrayType;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.check.ValueType.Simple;
import penta.lang.fortyone.lower.Value.Formula;
import penta.lang.fortyone.lower.Value.Parts;
import penta.lang.fortyone.runtime.Texts;

/** Lowers terms. Each adds to some {@link Steps} what must run before its {@link Value} is used. */
final class Terms {
  private static final Parts NO_VALUE = new Parts();

  private final Representation representation;
  private final Places places;
  private final ArrayAccess arrays;
  private final Printing printing;
  private final Equality equality;

  /** Counts the calls lowered so far. Only a call can change what another operand has read. */
  private int calls;

  private record Operands(Value left, Value right) {}

  Terms(Helpers helpers, Representation representation, Places places) {
    this.representation = representation;
    this.places = places;
    this.arrays = new ArrayAccess(representation);
    this.printing = new Printing(helpers, representation, arrays);
    this.equality = new Equality(helpers, representation, arrays);
  }

  /** Counts what is known so far that the helpers for printing and comparing depend on. */
  int factCount() {
    return arrays.sizedTypeCount() + representation.typeValues().size();
  }

  Parts parts(Term term, Steps steps) {
    return lower(term, steps).settle(steps);
  }

  /**
   * Evaluates a term at once, so that its parts can be used in any order and any number of times.
   */
  Parts held(Term term, Steps steps) {
    return lower(term, steps).hold(steps);
  }

  private Value lower(Term term, Steps steps) {
    return switch (term) {
      case Term.Numeral(String digits) -> Numbers.literal(digits);
      case Term.Text(String value) -> new Parts(new TextConstant(value));
      case Term.Letter(char value) -> new Parts(Ir.int32(value));
      case Term.Truth(boolean value) -> new Parts(Ir.bool(value));
      case Term.TypeValue(ValueType value) -> new Parts(representation.typeValue(value));
      case Term.Default(ValueType type) -> representation.defaultOf(type);
      case Term.Read read -> places.read(read.variable());
      case Term.FieldOf(Term owner, Field field) ->
          representation.field(owner.type(), held(owner, steps).first(), field);
      case Term.LengthOf(Term owner) -> Numbers.fromInt32(length(held(owner, steps).first()));
      case Term.Call call -> call(call, steps);
      case Builtin builtin -> builtin(builtin, steps);
      case Term.NewStructure made -> structure(made, steps);
      case Term.NewArray made ->
          new Parts(arrays.make(made.type(), parts(made.size(), steps), made.site(), steps));
    };
  }

  private List<Parts> allHeld(List<Term> terms, Steps steps) {
    List<Parts> values = new ArrayList<>();
    for (Term term : terms) {
      values.add(held(term, steps));
    }
    return values;
  }

  private List<Node> arguments(List<Term> terms, Steps steps) {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      boolean isLast = i == terms.size() - 1;
      nodes.addAll((isLast ? parts(terms.get(i), steps) : held(terms.get(i), steps)).nodes());
    }
    return nodes;
  }

  private Value call(Term.Call call, Steps steps) {
    calls++;
    List<Node> arguments = arguments(call.arguments(), steps);
    Node result = new Node.Call(places.symbolOf(call.routine()), arguments, false, call.site());
    return switch (call.type()) {
      case Simple.VOID -> effect(result, steps);
      case Simple.NUMBER ->
          new Parts(steps.keep("output", result), new Load(places.outputDecimal()));
      default -> new Parts(result);
    };
  }

  private Value structure(Term.NewStructure made, Steps steps) {
    Map<Field, Parts> given = new HashMap<>();
    for (int i = 0; i < made.fields().size(); i++) {
      given.put(made.fields().get(i), held(made.values().get(i), steps));
    }
    return new Parts(representation.structure(made.type(), given));
  }

  private Value builtin(Builtin call, Steps steps) {
    Term first = call.arguments().getFirst();
    return switch (call.operation()) {
      case ADD -> arithmetic(Numbers.Operator.ADD, call, steps);
      case SUBTRACT -> arithmetic(Numbers.Operator.SUBTRACT, call, steps);
      case MULTIPLY -> arithmetic(Numbers.Operator.MULTIPLY, call, steps);
      case DIVIDE -> arithmetic(Numbers.Operator.DIVIDE, call, steps);
      case QUOTIENT -> arithmetic(Numbers.Operator.QUOTIENT, call, steps);
      case REMAINDER -> arithmetic(Numbers.Operator.REMAINDER, call, steps);
      case NEGATE -> Numbers.negate(lower(first, steps));
      case KEEP -> lower(first, steps);
      case ADD_CHARACTERS -> character(binary(Operator.ADD, call, steps), call);
      case SUBTRACT_CHARACTERS -> character(binary(Operator.SUBTRACT, call, steps), call);
      case EQUAL -> new Parts(areEqual(call, steps));
      case UNEQUAL -> new Parts(new Not(areEqual(call, steps)));
      case LESS -> new Parts(compare(Relation.LESS, call, steps));
      case AT_MOST -> new Parts(compare(Relation.LESS_OR_EQUAL, call, steps));
      case GREATER -> new Parts(compare(Relation.GREATER, call, steps));
      case AT_LEAST -> new Parts(compare(Relation.GREATER_OR_EQUAL, call, steps));
      case AND -> new Parts(binary(Operator.AND, call, steps));
      case OR -> new Parts(binary(Operator.OR, call, steps));
      case NOT -> new Parts(new Not(parts(first, steps).first()));
      case ELEMENT -> element(call, steps);
      case SET_ELEMENT -> setElement(call, steps);
      case JOIN -> text(call, steps, "join", TEXT, TEXT, TEXT);
      case SPLIT -> text(call, steps, "split", STRING_ARRAY, TEXT);
      case COMBINE -> text(call, steps, "combine", TEXT, STRING_ARRAY);
      case PRINT -> {
        printing.printLine(first.type(), held(first, steps), call.site(), steps);
        yield NO_VALUE;
      }
    };
  }

  private Value arithmetic(Numbers.Operator operator, Builtin call, Steps steps) {
    Operands operands = numbers(call, steps);
    return Numbers.apply(operator, operands.left(), operands.right(), call.site());
  }

  /**
   * Lowers two operands as numbers. The left one stays a formula, to be worked out after the steps
   * of the right one, unless a program could tell.
   */
  private Operands numbers(Builtin call, Steps steps) {
    Term first = call.arguments().getFirst();
    Value left =
        first.type() == Simple.CHARACTER
            ? Numbers.fromInt32(held(first, steps).first())
            : lower(first, steps);
    int callsBefore = calls;
    Steps later = new Steps();
    Value right = lower(call.arguments().getLast(), later);
    boolean mayFail = left instanceof Formula formula && formula.divides();
    if (calls != callsBefore || (mayFail && !later.isEmpty())) {
      left = left.hold(steps);
    }
    steps.addAll(later);
    return new Operands(left, right);
  }

  private Node compare(Relation relation, Builtin call, Steps steps) {
    if (call.arguments().getFirst().type() == Simple.NUMBER) {
      Operands operands = numbers(call, steps);
      return Numbers.compare(relation, operands.left(), operands.right(), steps);
    }
    List<Node> codes = arguments(call.arguments(), steps);
    return new Compare(relation, codes.getFirst(), codes.getLast());
  }

  private Node areEqual(Builtin call, Steps steps) {
    ValueType type = call.arguments().getFirst().type();
    boolean haveOneType = type == call.arguments().getLast().type();
    if (haveOneType && type == Simple.NUMBER) {
      return compare(Relation.EQUAL, call, steps);
    }
    List<Parts> sides = allHeld(call.arguments(), steps);
    return haveOneType
        ? equality.areEqual(type, sides.getFirst(), sides.getLast(), call.site(), steps)
        : Ir.FALSE;
  }

  private Node binary(Operator operator, Builtin call, Steps steps) {
    List<Node> operands = arguments(call.arguments(), steps);
    return Ir.binary(operator, operands.getFirst(), operands.getLast());
  }

  private static Value character(Node code, Builtin call) {
    Primitive check = Primitive.of(Texts.class, "character", INT32, INT32);
    return new Parts(Ir.call(check, call.site(), code));
  }

  private Value text(Builtin call, Steps steps, String method, Type result, Type... parameters) {
    Primitive primitive = Primitive.of(Texts.class, method, result, parameters);
    return new Parts(new CallPrimitive(primitive, arguments(call.arguments(), steps), call.site()));
  }

  private static Node length(Node owner) {
    return owner.type() == TEXT
        ? Ir.call(Primitive.pure(Texts.class, "length", INT32, TEXT), null, owner)
        : ArrayAccess.size(owner);
  }

  private Value element(Builtin call, Steps steps) {
    List<Parts> operands = allHeld(call.arguments(), steps);
    Node array = operands.getLast().first();
    Node index = steps.keep("index", ArrayAccess.index(array, operands.getFirst(), call.site()));
    return arrays.get((ArrayType) call.arguments().getLast().type(), array, index);
  }

  private Value setElement(Builtin call, Steps steps) {
    List<Parts> operands = allHeld(call.arguments(), steps);
    Node array = operands.get(1).first();
    Node index = ArrayAccess.index(array, operands.getFirst(), call.site());
    return effect(ArrayAccess.set(array, index, operands.getLast()), steps);
  }

  private static Value effect(Node statement, Steps steps) {
    steps.add(statement);
    return NO_VALUE;
  }
}

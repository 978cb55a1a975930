package penta.backend.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static penta.backend.jvm.Programs.print;
import static penta.ir.Type.Basic.BYTE;
import static penta.ir.Type.Basic.DOUBLE;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.TEXT;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import penta.ir.Convention;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.Cast;
import penta.ir.Node.Compare;
import penta.ir.Node.Declare;
import penta.ir.Node.DoubleConstant;
import penta.ir.Node.GetField;
import penta.ir.Node.Load;
import penta.ir.Node.Loop;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;
import penta.ir.Node.Not;
import penta.ir.Node.Null;
import penta.ir.Node.SetField;
import penta.ir.Node.Store;
import penta.ir.Node.TextConstant;
import penta.ir.Operator;
import penta.ir.Primitive;
import penta.ir.RecordType;
import penta.ir.RecordType.Field;
import penta.ir.Relation;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Variable.Local;
import penta.pipeline.Optimization;
import penta.runtime.Closure;
import penta.source.Span;

/** The parts of the IR that statically typed languages use, on programs built by hand. */
class TypedCodeTest {
  private static void assertPrints(String expected, Node main, Function... others) {
    for (Optimization optimization : Optimization.values()) {
      assertThat(Programs.run(optimization, main, others)).isEqualTo(expected);
    }
  }

  @Test
  void onlyInequalityHoldsOfNaN() {
    List<Node> prints = new ArrayList<>();
    for (Relation relation : Relation.values()) {
      Node holds = new Compare(relation, new DoubleConstant(Double.NaN), new DoubleConstant(1));
      prints.add(print(holds));
      prints.add(print(new Not(holds)));
    }
    assertPrints("false true true false" + " false true".repeat(4), Ir.sequence(prints));
  }

  @Test
  void conversionsActAsJavaCasts() {
    assertPrints(
        "-2 -56 1 3.0 -1",
        Ir.sequence(
            print(Ir.convert(INT64, new DoubleConstant(-2.9))),
            print(Ir.convert(BYTE, Ir.int64(200))),
            print(Ir.convert(INT32, Ir.TRUE)),
            print(Ir.convert(DOUBLE, Ir.int32(3))),
            print(Ir.convert(INT32, Ir.int64(0xFFFF_FFFFL)))));
  }

  @Test
  void recordsMayMentionTheirOwnType() {
    RecordType cell = new RecordType("Cell");
    Field value = cell.addField("value", DOUBLE);
    Field next = cell.addField("next", cell);
    Local list = new Local("list", cell);
    Node second = new GetField(new Load(list), next);
    assertPrints(
        "0.0 2.5 true",
        Ir.sequence(
            new Declare(
                list,
                new NewRecord(
                    cell, List.of(new DoubleConstant(1), new NewRecord(cell, List.of())))),
            print(new GetField(second, value)),
            new SetField(second, value, new DoubleConstant(2.5)),
            print(new GetField(second, value)),
            print(new Compare(Relation.EQUAL, new GetField(second, next), new Null(cell)))));
  }

  @Test
  void typedClosuresKeepTheirCaptures() {
    RecordType environment = new RecordType("counter");
    Field count = environment.addField("count", INT64);
    Local self = new Local("self", environment);
    Local step = new Local("step", INT64);
    Symbol code = new Symbol("add", List.of(environment, INT64), INT64, Linkage.INTERNAL);
    Node current = new GetField(new Load(self), count);
    Node added = Ir.binary(Operator.ADD, current, new Load(step));
    Node body = Ir.sequence(new SetField(new Load(self), count, added), current);
    Node made =
        new NewClosure(code, Convention.TYPED, new NewRecord(environment, List.of(Ir.int64(10))));
    Local counter = new Local("counter", made.type());
    Node call = new CallClosure(INT64, new Load(counter), List.of(Ir.int64(5)), false, null);
    assertPrints(
        "15 20",
        Ir.sequence(new Declare(counter, made), print(call), print(call)),
        new Function(code, List.of(self, step), body));
  }

  /** What a runtime might extend its closures from. */
  public abstract static class Inspected extends Closure {
    public static String firstReference(Inspected closure) {
      return (String) closure.captures()[0];
    }
  }

  @Test
  void aTypedClosureExtendsItsBaseAndShowsItsReferences() {
    RecordType environment = new RecordType("pair");
    environment.addField("number", INT64);
    environment.addField("text", TEXT);
    Symbol code = new Symbol("nothing", List.of(environment), VOID, Linkage.INTERNAL);
    Node captures = new NewRecord(environment, List.of(Ir.int64(1), new TextConstant("kept")));
    Node made = new NewClosure(code, new Convention.Typed(Inspected.class), captures);
    Type base = new Type.Opaque(Inspected.class);
    Primitive first = Primitive.of(Inspected.class, "firstReference", TEXT, base);
    assertPrints(
        "kept",
        print(Ir.call(first, null, new Cast(base, made))),
        new Function(code, List.of(new Local("self", environment)), Ir.NOTHING));
  }

  @Test
  void aCheckedIndexFailsAtItsSpan() {
    Local array = new Local("array", Ir.BYTES);
    Span second = Programs.SOURCE.line(2);
    assertPrints(
        "-1 index 2 is out of range for length 2 at test:2:1",
        Ir.sequence(
            new Declare(array, Ir.bytes(new byte[] {7, -1})),
            print(Ir.element(new Load(array), Ir.checkedIndex(array, Ir.int64(1), second))),
            print(Ir.element(new Load(array), Ir.checkedIndex(array, Ir.int64(2), second)))));
  }

  @Test
  void divisionByZeroFailsAtItsSpan() {
    Span third = Programs.SOURCE.line(3);
    Node quotient = Ir.divide(Operator.DIVIDE, Ir.int32(1), Ir.int32(0), third);
    assertPrints("division by zero at test:3:1", print(quotient));
  }

  @Test
  void textsLongerThanOneConstantAreStillIdentical() {
    String text = "ab".repeat(50_000);
    Node same = new Compare(Relation.EQUAL, new TextConstant(text), new TextConstant(text));
    assertPrints(text + " true", Ir.sequence(print(new TextConstant(text)), print(same)));
  }

  @Test
  void aFunctionMayHaveMoreParametersThanAMethod() {
    List<Local> parameters = new ArrayList<>();
    List<Node> arguments = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      for (Node argument : List.of(Ir.int32(i), new DoubleConstant(i), Ir.bool(i % 2 == 1))) {
        parameters.add(new Local("p", argument.type()));
        arguments.add(argument);
      }
    }
    Symbol wide = new Symbol("wide", Ir.typesOf(parameters), VOID, Linkage.INTERNAL);
    Node body = Ir.sequence(Trees.map(Ir.loads(parameters.subList(597, 600)), Programs::print));
    assertPrints(
        "199 199.0 true",
        new Call(wide, arguments, false, null),
        new Function(wide, parameters, body));
  }

  @Test
  void aSplitFunctionKeepsItsLocalsAndExits() {
    Local sum = new Local("sum", DOUBLE);
    Label found = new Label("found", DOUBLE);
    List<Node> steps = new ArrayList<>();
    for (int i = 0; i < 5_000; i++) {
      steps.add(new Store(sum, Ir.binary(Operator.ADD, new Load(sum), new DoubleConstant(0.5))));
      Node enough = new Compare(Relation.GREATER, new Load(sum), new DoubleConstant(6_000));
      steps.add(Ir.when(enough, new Break(found, new Load(sum))));
    }
    Node search = new Block(found, new Loop(Ir.sequence(steps)));
    assertPrints("6000.5", Ir.sequence(new Declare(sum, new DoubleConstant(0)), print(search)));
  }
}

package penta.ir;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static penta.ir.Type.Basic.INT64;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.Call;
import penta.ir.Node.Declare;
import penta.ir.Node.Load;
import penta.ir.Node.Switch;
import penta.ir.Variable.Local;

class VerifierTest {
  private static final Symbol FUNCTION_F = new Symbol("f", List.of(), INT64, Linkage.INTERNAL);
  private static final Node ONE = Ir.int64(1);

  static Stream<Arguments> brokenBodies() {
    Local local = new Local("x", INT64);
    Label label = new Label("out", INT64);
    Symbol missing = new Symbol("g", List.of(), INT64, Linkage.INTERNAL);
    Node tailCall = new Call(FUNCTION_F, List.of(), true, null);
    return Stream.of(
        Arguments.of("gives BOOL where INT64 is wanted", Ir.TRUE),
        Arguments.of(
            "gives INT32 where INT64 is wanted", Ir.binary(Operator.ADD, ONE, Ir.int32(1))),
        Arguments.of(
            "x is not in scope",
            Ir.sequence(Ir.sequence(new Declare(local, ONE), ONE), new Load(local))),
        Arguments.of(
            "a declaration outside a sequence",
            Ir.sequence(Ir.when(Ir.TRUE, new Declare(local, ONE)), ONE)),
        Arguments.of("no way to the label out", new Break(label, ONE)),
        Arguments.of(
            "no way to the label out",
            new Block(label, Ir.binary(Operator.ADD, ONE, new Break(label, ONE)))),
        Arguments.of("misplaced tail call", Ir.sequence(tailCall, ONE)),
        Arguments.of("misplaced tail call", Ir.binary(Operator.ADD, ONE, tailCall)),
        Arguments.of("g is not defined", new Call(missing, List.of(), false, null)),
        Arguments.of("wrong number of operands", new Call(FUNCTION_F, List.of(ONE), false, null)),
        Arguments.of(
            "must ascend",
            Ir.sequence(new Switch(Ir.int32(0), List.of(2, 1), List.of(ONE, ONE)), ONE)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("brokenBodies")
  void rejects(String problem, Node body) {
    Unit unit = new Unit("test", List.of(), List.of(new Function(FUNCTION_F, List.of(), body)));
    assertThatThrownBy(() -> Verifier.verify(unit)).hasMessageContaining(problem);
  }
}

package penta.lang.funk.lower;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.VOID;

import java.util.List;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Primitive;
import penta.ir.Steps;
import penta.lang.funk.runtime.ArrayValues;
import penta.source.Span;

/**
 * The sizes that a declaration or a literal states for an array.
 *
 * @param list gives them, outermost first, as often as it is evaluated
 * @param span where to report that the array has others
 */
record StatedSizes(Node list, Span span) {
  private static final Primitive REQUIRE =
      Primitive.of(ArrayValues.class, "requireSizes", VOID, DYNAMIC, Types.NUMBERS);

  static StatedSizes of(List<Node> sizes, Span span) {
    return new StatedSizes(new ArrayOf(Types.NUMBERS, sizes), span);
  }

  /** Gives an array if it has these sizes, and otherwise fails. */
  Node require(Node array) {
    Steps steps = new Steps();
    Node kept = steps.keep("array", array);
    steps.add(Ir.call(REQUIRE, span, kept, list));
    return steps.endWith(kept);
  }
}

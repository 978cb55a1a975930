package penta.lang.funk.lower;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Cast;
import penta.ir.Node.NewArray;
import penta.ir.Primitive;
import penta.ir.Steps;
import penta.ir.Trees;
import penta.ir.Type;
import penta.lang.funk.check.FunkType;
import penta.lang.funk.check.Term;
import penta.lang.funk.runtime.ArrayValues;
import penta.source.Span;

/** Builds new arrays. */
final class ArrayLowering {
  private static final Primitive SIZE = Primitive.of(ArrayValues.class, "size", INT64, INT64);
  private static final Primitive REPEAT =
      Primitive.of(ArrayValues.class, "repeat", DYNAMIC, DYNAMIC, INT64, DYNAMIC);
  private static final Node UNSTATED = Ir.int64(ArrayValues.UNSTATED);

  private ArrayLowering() {}

  /** Evaluates sizes, and returns nodes that can be read any number of times. */
  static List<Node> sizes(List<Term.Size> sizes, ExpressionLowering expressions, Steps steps) {
    List<Node> values = new ArrayList<>();
    for (Term.Size size : sizes) {
      Term.Index stated = size.stated().orElse(null);
      values.add(
          stated == null
              ? UNSTATED
              : steps.keep(
                  "size", Ir.call(SIZE, stated.span(), expressions.value(stated.value()))));
    }
    return values;
  }

  /** Returns the zero value of a type, with as many elements at each level as is stated. */
  static Node zero(FunkType type, List<Node> sizes, @Nullable Span span) {
    if (!(type instanceof FunkType.Array array)) {
      return Types.blank(Types.of(type));
    }
    boolean isEmpty = sizes.isEmpty() || sizes.getFirst().equals(UNSTATED);

    Type.Array held = Types.ofArray(array);
    if (isEmpty) {
      return new NewArray(held, Ir.int32(1));
    }
    if (!array.element().isCompound()) {
      return Ir.call(
          Primitive.of(ArrayValues.class, allocator(array.element()), held, INT64),
          span,
          sizes.getFirst());
    }
    Node element = zero(array.element(), Trees.rest(sizes), span);
    return new Cast(
        held, Ir.call(REPEAT, span, new NewArray(held, Ir.int32(0)), sizes.getFirst(), element));
  }

  private static String allocator(FunkType element) {
    return switch (element) {
      case FunkType.Basic.DOUBLE -> "doubles";
      case FunkType.Basic.BOOL -> "bools";
      case FunkType.Basic.CHAR -> "chars";
      default -> "ints";
    };
  }

  /** Returns a string. It is one constant for all evaluations, and so is marked as shared. */
  static Node string(String bytes) {
    return Ir.bytes((bytes + '\1').getBytes(ISO_8859_1));
  }

  static Node literal(Term.ArrayLiteral literal, ExpressionLowering expressions) {
    Steps steps = new Steps();
    List<Node> sizes = sizes(literal.sizes(), expressions, steps);
    Type.Array type = Types.ofArray(literal.type());
    List<Node> slots = new ArrayList<>();
    literal.elements().forEach(element -> slots.add(expressions.value(element)));
    slots.add(Types.blank(type.element()));
    Node array = new ArrayOf(type, slots);
    if (!sizes.isEmpty() && !sizes.getFirst().equals(UNSTATED) && !isFull(literal)) {
      Primitive fill = Primitive.of(ArrayValues.class, "fill", DYNAMIC, DYNAMIC, DYNAMIC);
      Node listed = steps.keep("listed", array);
      array =
          new Cast(
              type,
              Ir.call(fill, literal.span(), zero(literal.type(), sizes, literal.span()), listed));
    }
    return steps.endWith(
        sizes.size() > 1 ? StatedSizes.of(sizes, literal.span()).require(array) : array);
  }

  private static boolean isFull(Term.ArrayLiteral literal) {
    Term size = literal.sizes().getFirst().stated().orElseThrow().value();
    return size instanceof Term.Constant(_, long value) && value == literal.elements().size();
  }
}

package penta.lang.funk.lower;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private static final Primitive FILL =
      Primitive.of(ArrayValues.class, "fill", DYNAMIC, DYNAMIC, DYNAMIC);
  private static final Node UNSTATED = Ir.int64(ArrayValues.UNSTATED);

  private ArrayLowering() {}

  /** Evaluates sizes, and returns nodes that can be read any number of times. */
  static List<Node> sizes(List<Term.Size> sizes, ExpressionLowering expressions, Steps steps) {
    List<Node> values = new ArrayList<>();
    for (Term.Size size : sizes) {
      Optional<Node> checked =
          size.stated()
              .map(stated -> Ir.call(SIZE, stated.span(), expressions.value(stated.value())));
      values.add(checked.isPresent() ? steps.keep("size", checked.get()) : UNSTATED);
    }
    return values;
  }

  /** Returns the zero value of a type, with as many elements at each level as is stated. */
  static Node zero(FunkType type, List<Node> sizes, @Nullable Span span) {
    if (!(type instanceof FunkType.Array array)) {
      return Types.blank(Types.of(type));
    }
    Type.Array held = Types.ofArray(array);
    if (!statesLength(sizes)) {
      return new NewArray(held, Ir.int32(1));
    }
    Node length = sizes.getFirst();
    if (!array.element().isCompound()) {
      Primitive make = Primitive.of(ArrayValues.class, allocator(array.element()), held, INT64);
      return Ir.call(make, span, length);
    }
    Node sample = new NewArray(held, Ir.int32(0));
    Node element = zero(array.element(), Trees.rest(sizes), span);
    return new Cast(held, Ir.call(REPEAT, span, sample, length, element));
  }

  private static boolean statesLength(List<Node> sizes) {
    return !sizes.isEmpty() && !sizes.getFirst().equals(UNSTATED);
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
    if (statesLength(sizes) && !isFull(literal)) {
      Node listed = steps.keep("listed", array);
      Node zeros = zero(literal.type(), sizes, literal.span());
      array = new Cast(type, Ir.call(FILL, literal.span(), zeros, listed));
    }
    return steps.endWith(
        sizes.size() > 1 ? StatedSizes.of(sizes, literal.span()).require(array) : array);
  }

  private static boolean isFull(Term.ArrayLiteral literal) {
    Term size = literal.sizes().getFirst().stated().orElseThrow().value();
    return size instanceof Term.Constant(_, long value) && value == literal.elements().size();
  }
}

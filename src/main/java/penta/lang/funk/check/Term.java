package penta.lang.funk.check;

import java.util.List;
import java.util.Optional;
import penta.lang.funk.syntax.BinaryOperator;
import penta.lang.funk.syntax.UnaryOperator;
import penta.source.Span;

/** A checked expression. */
public sealed interface Term {
  FunkType type();

  /** An {@code int}, a {@code char} from 0 to 255, or a {@code bool} as 0 or 1. */
  record Constant(FunkType type, long value) implements Term {}

  record Real(double value) implements Term {
    @Override
    public FunkType type() {
      return FunkType.Basic.DOUBLE;
    }
  }

  /** A string. Each {@code char} of {@code bytes} is one byte. */
  record Text(String bytes) implements Term {
    @Override
    public FunkType type() {
      return FunkType.Array.STRING;
    }
  }

  /** The value of a variable that is declared without one, in the sizes that are stated there. */
  record Zero(FunkType type, Span span) implements Term {}

  record ArrayLiteral(FunkType.Array type, List<Size> sizes, List<Term> elements, Span span)
      implements Term {}

  record FunctionLiteral(FunkType type, Routine routine) implements Term {}

  record Async(FunkType type, Routine routine, Span span) implements Term {}

  /** A name with any number of indexes. The indexes are evaluated before the name is read. */
  record Path(FunkType type, Binding binding, List<Index> indexes, Span span) implements Term {}

  /** An element of an array that is not a path. */
  record Element(FunkType type, Term array, Index index) implements Term {}

  record Unary(FunkType type, UnaryOperator operator, Term operand) implements Term {}

  record Binary(FunkType type, BinaryOperator operator, Term left, Term right, Span span)
      implements Term {}

  record Call(FunkType type, Term callee, List<Term> arguments, Span span) implements Term {}

  record BuiltinCall(FunkType type, Builtin builtin, Term argument, Span span) implements Term {}

  /** An index or a size, and where to say that it is out of range. */
  record Index(Term value, Span span) {}

  /** One of the leading brackets of a type. Lists of these end with the last that is not empty. */
  record Size(Optional<Index> stated) {}

  /** Returns what stands in for an expression whose error has been reported. */
  static Term invalid() {
    return new Constant(FunkType.Basic.UNKNOWN, 0);
  }
}

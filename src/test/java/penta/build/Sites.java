package penta.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Reaches every kind of site that {@link Prelinker} meets, and lists what each one answers. */
public final class Sites implements Supplier<List<Object>> {
  sealed interface Shape {
    default String describe() {
      return switch (this) {
        case Pair(String text, Pair(_, _)) -> "nested " + text;
        case Pair(String text, _) when text.isEmpty() -> "blank";
        case Pair _ -> "pair";
        case Colour.RED -> "red";
        case Colour _ -> "another colour";
        case Numbers _, Empty _ -> "other";
      };
    }
  }

  record Pair(Object first, Object second) implements Shape {}

  record Numbers(boolean z, byte b, char c, short s, int i, long j, float f, double d)
      implements Shape {}

  record Empty() implements Shape {}

  enum Colour implements Shape {
    RED,
    GREEN,
    BLUE
  }

  @Override
  public List<Object> get() {
    List<Object> answers = new ArrayList<>();
    for (Shape shape : records()) {
      answers.add(shape.describe());
      answers.add(shape.hashCode());
      answers.add(Arrays.asList(null, "text", shape).indexOf(shape));
      records().forEach(other -> answers.add(shape.equals(other)));
    }
    Arrays.stream(Colour.values()).map(Shape::describe).forEach(answers::add);
    Arrays.asList(null, Colour.RED, Colour.GREEN, Colour.BLUE).forEach(c -> answers.add(of(c)));
    Arrays.asList(null, "a", "", "b").forEach(text -> answers.add(of(text)));
    List.of(1, 2, 30).forEach(number -> answers.add(of(number)));
    return answers;
  }

  private static List<Shape> records() {
    return List.of(
        new Empty(),
        new Pair("", null),
        new Pair("a", 1),
        new Pair("a", new Pair(1, 2)),
        new Numbers(true, (byte) -1, 'c', (short) -2, 3, 1L << 40, Float.NaN, 0.0),
        new Numbers(true, (byte) -1, 'c', (short) -2, 3, 1L << 40, Float.NaN, -0.0),
        new Numbers(false, (byte) -1, 'c', (short) -2, 3, 1L << 40, Float.NaN, 0.0));
  }

  private static int of(Colour colour) {
    return switch (colour) {
      case null -> 0;
      case RED -> 1;
      case Colour other when other.name().startsWith("G") -> 2;
      default -> 3;
    };
  }

  private static int of(String text) {
    return switch (text) {
      case null -> 0;
      case "a" -> 1;
      case String other when other.isEmpty() -> 2;
      default -> 3;
    };
  }

  private static int of(Integer number) {
    return switch (number) {
      case 1 -> 1;
      case Integer other when other > 10 -> 2;
      default -> 3;
    };
  }
}

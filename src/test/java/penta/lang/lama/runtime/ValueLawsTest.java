package penta.lang.lama.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static penta.lang.lama.runtime.Runs.run;
import static penta.lang.lama.runtime.Runs.string;
import static penta.lang.lama.runtime.Runs.under;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import penta.runtime.Int;

/** What must hold for all values, whatever their shape. */
class ValueLawsTest {
  @Property(seed = "1")
  void compareIsALinearOrder(
      @ForAll("severalValues") List<Object> values, @ForAll Standard standard) {
    Comparator<Object> order = (a, b) -> Long.signum(Order.compare(a, b));

    assertThat(under(standard, () -> isLinear(order, values))).isTrue();
  }

  @Property(seed = "1")
  void flatCompareIsALinearOrder(@ForAll("severalValues") List<Object> values) {
    Comparator<Object> order = (a, b) -> Long.signum(Order.flatCompare(a, b));

    assertThat(run(() -> isLinear(order, values))).isTrue();
  }

  @Property(seed = "1")
  void compareGivesAnIntegerOfTheStandard(@ForAll("values") Object a, @ForAll("values") Object b) {
    long difference = run(() -> Order.compare(a, b));

    assertThat(Standard.V1_10.wrap(difference)).isEqualTo(difference);
  }

  @Property(seed = "1")
  void aDeepCopyLooksTheSame(@ForAll("values") Object value, @ForAll Standard standard) {
    Object copy = run(() -> deepCopy(value));

    assertThat(under(standard, () -> Order.compare(value, copy))).isZero();
    assertThat(under(standard, () -> looks(copy))).isEqualTo(under(standard, () -> looks(value)));
  }

  @Property(seed = "1")
  void shortStringsHaveDistinctKeys(
      @ForAll("shortStrings") String a, @ForAll("shortStrings") String b) {
    long key = Values.shortStringKey(string(a));

    assertThat(key).isNotNegative();
    assertThat(key == Values.shortStringKey(string(b))).isEqualTo(a.equals(b));
  }

  @Property(seed = "1")
  void anIntegerIsReadAsItIsShown(@ForAll long bits, @ForAll Standard standard) {
    long number = standard.wrap(bits);
    Object shown = Printer.string(Int.of(number));

    assertThat(Runs.text(shown)).isEqualTo(Long.toString(number));
    assertThat(under(standard, () -> Strings.stringInt(shown))).isEqualTo(number);
  }

  @Provide
  Arbitrary<String> shortStrings() {
    return Arbitraries.strings().withChars('\0', '\1', '\uDCFF').ofMaxLength(7);
  }

  @Provide
  Arbitrary<List<Object>> severalValues() {
    return values().list().ofSize(6);
  }

  @Provide
  Arbitrary<Object> values() {
    Arbitrary<Object> leaves =
        Arbitraries.oneOf(
            Arbitraries.of(0L, 1L, -(1L << 30), (1L << 30) - 1).<Object>map(Int::of),
            shortStrings().<Object>map(Runs::string));
    Arbitrary<String> shapes = Arbitraries.of("[]", "{}", "A", "Bb", "Longer", "Longest");
    return Arbitraries.recursive(
            () -> leaves,
            parts ->
                Combinators.combine(shapes, parts.list().ofMaxSize(7)).as(ValueLawsTest::compound),
            0,
            2)
        .withoutEdgeCases();
  }

  private static Object compound(String shape, List<Object> parts) {
    Object[] f = parts.toArray();
    if (shape.equals("[]") || shape.equals("{}")) {
      return shape.equals("[]") ? f : Sexps.list(f);
    }
    return switch (f.length) {
      case 0 -> Sexps.make0(shape);
      case 1 -> Sexps.make1(shape, f[0]);
      case 2 -> Sexps.make2(shape, f[0], f[1]);
      case 3 -> Sexps.make3(shape, f[0], f[1], f[2]);
      case 4 -> Sexps.make4(shape, f[0], f[1], f[2], f[3]);
      case 5 -> Sexps.make5(shape, f[0], f[1], f[2], f[3], f[4]);
      default -> Sexps.makeWide(shape, f);
    };
  }

  private static boolean isLinear(Comparator<Object> order, List<Object> values) {
    List<Object> sorted = values.stream().sorted(order).toList();
    for (int i = 0; i < sorted.size(); i++) {
      for (Object later : sorted.subList(i, sorted.size())) {
        int sign = order.compare(sorted.get(i), later);
        if (sign > 0 || order.compare(later, sorted.get(i)) != -sign) {
          return false;
        }
      }
    }
    return true;
  }

  private static Object deepCopy(Object value) {
    Object copy = Structures.copy(value);
    for (int i = 0; !(value instanceof Int) && i < Structures.length(value); i++) {
      Values.setElement(copy, i, deepCopy(Values.element(value, i)));
    }
    return copy;
  }

  private static List<Object> looks(Object value) {
    return List.of(Hashes.hash(value), Hashes.fingerprint(value), Runs.text(Printer.string(value)));
  }
}

package penta.lang.lama.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import penta.diagnostic.Diagnostics;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.runtime.Standard;
import penta.source.Source;

class UnitInterfaceTest {
  @Test
  void operatorsAreAnchoredToWhatAnImporterWillHave() {
    String unit =
        """
        import Ref;
        public limit = 10;
        var hidden;
        infixl ** before * (a, b) {a}
        public infixr *** before ** (a, b) {a}
        public infix <=> at < (a, b) {a}
        public infixl |> after := (a, b) {a}
        public infix <| at |> (a, b) {a}
        public infix ?= at ::= (a, b) {a}
        public fun first (l) {l}
        """;
    Source source = Source.of("Exports.lama", unit);
    CheckedUnit checked =
        ProgramLoader.load(source, Standard.V1_10, List.of(), new Diagnostics()).main();
    assertThat(InterfaceText.write(UnitInterface.of(checked)))
        .isEqualTo(
            """
            import Std
            import Ref
            var limit
            fun *** 2
            fun <=> 2
            fun |> 2
            fun <| 2
            fun ?= 2
            fun first 1
            operator ?= NONE BEFORE :=
            operator |> LEFT AFTER :=
            operator <| LEFT AT |>
            operator <=> NONE AT ==
            operator *** RIGHT AFTER +
            """);
  }

  @Test
  void theStoredInterfacesAreThoseOfTheLibrarysSources() {
    for (Standard standard : Standard.values()) {
      Diagnostics diagnostics = new Diagnostics();
      List<CheckedUnit> units = Library.check(standard, diagnostics);
      assertThat(diagnostics.inSourceOrder()).isEmpty();
      for (CheckedUnit unit : units) {
        assertThat(Library.prebuilt(standard).library(unit.id().name()))
            .isEqualTo(UnitInterface.of(unit));
      }
    }
  }
}

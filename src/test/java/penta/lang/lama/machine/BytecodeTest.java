package penta.lang.lama.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.lama.machine.code.UnitCode;
import penta.lang.lama.machine.format.BytecodeWriter;
import penta.lang.lama.machine.translate.Translator;
import penta.lang.lama.machine.translate.Translator.Role;
import penta.source.Source;

/** What bytecode cannot say, and files that must not be run. */
class BytecodeTest {
  /** One global, and {@code main} as the only public name. The code starts at offset 25. */
  private static final String HEADER = "05000000 01000000 01000000 00000000 00000000 6d61696e00";

  @ParameterizedTest
  @CsvFileSource(resources = "/lamac/invalid-bytecode.csv", delimiter = '|')
  void invalidCodeIsRefusedWithItsOffset(String code, String error) {
    byte[] file = HexFormat.of().parseHex((HEADER + code).replace(" ", ""));

    assertThat(Programs.read(file).executable()).isEmpty();
    assertThat(Programs.read(file).diagnostics())
        .extracting(Diagnostic::title)
        .containsExactly("invalid bytecode at offset " + error);
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    byte[] whole = SamplesTest.bytes("closures.bc");
    for (int length = 0; length < whole.length; length++) {
      assertThat(Programs.run(Arrays.copyOf(whole, length), ""))
          .startsWith("error: invalid bytecode at offset ");
    }
  }

  @Test
  void tailCallsAreFoundAgain() {
    String program =
        """
        fun even (n) { if n == 0 then 1 else odd (n - 1) fi }
        fun odd (n) { if n == 0 then 0 else even (n - 1) fi }
        write (even (10000000))
        """;
    assertThat(Programs.run(Programs.bytecode(Source.of("test.lama", program)), ""))
        .isEqualTo("1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          printf ("x")           | bytecode cannot use `printf`
          var f = write; f (1)   | bytecode cannot use `write` as a value
          write (sysargs.length) | bytecode cannot use `sysargs`
          """)
  void whatBytecodeCannotSayIsAnError(String program, String title) {
    UnitCode code =
        Translator.translate(Programs.load(Source.of("test.lama", program)).main(), Role.PROGRAM);
    Diagnostics diagnostics = new Diagnostics();

    assertThat(BytecodeWriter.write(code, diagnostics)).isEmpty();
    assertThat(diagnostics.inSourceOrder()).extracting(Diagnostic::title).containsExactly(title);
  }
}

package penta.build.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import penta.lamac.Option;
import penta.support.Processes;

/** Asks the real shells and {@code man}, where they are installed. */
class ManualsTest {
  @TempDir private static Path share;

  @BeforeAll
  static void write() throws IOException {
    Manuals.main(new String[] {share.toString()});
  }

  @Test
  void manShowsEveryOption() throws IOException {
    Processes.assumeInstalled("man");
    String lamac = output("man", "--warnings", "-l", "man/man1/lamac.1");
    for (Option option : Option.values()) {
      assertThat(lamac).contains(option.spelling());
    }
    assertThat(output("man", "--warnings", "-l", "man/man1/penta.1"))
        .contains("penta run [options] FILE [ARG...]", "--format FORMAT");
  }

  @Test
  void bashCompletes() throws IOException {
    Processes.assumeInstalled("bash");
    String script =
        """
        compopt() { :; } # The real one works only at a prompt.
        . bash-completion/completions/penta
        COMP_WORDS=(penta check --fo) COMP_CWORD=2 COMP_LINE='penta check --fo'
        _complete_penta && echo "${COMPREPLY[@]}"
        """;
    assertThat(output("bash", "-c", script)).isEqualTo("--format\n");
  }

  @Test
  void fishCompletes() throws IOException {
    Processes.assumeInstalled("fish");
    assertThat(fish("penta ch")).startsWith("check\t");
    assertThat(fish("penta run --lang fu")).startsWith("funk\t");
    assertThat(fish("lamac -run")).startsWith("-runtime\t");
  }

  @Test
  void zshCompletes() throws IOException {
    Processes.assumeInstalled("zsh");
    assertThat(zsh("penta ch")).isEqualTo("penta check");
    assertThat(zsh("penta run --lang fu")).isEqualTo("penta run --lang funk");
    assertThat(zsh("lamac -run")).isEqualTo("lamac -runtime");
  }

  private static String fish(String line) throws IOException {
    String script = "for file in fish/*/*.fish; source $file; end; complete -C $argv[1]";
    return output("fish", "--no-config", "-c", script, line);
  }

  private static String zsh(String line) throws IOException {
    Path script = Path.of("src/test/resources/press-tab.zsh").toAbsolutePath();
    return output("zsh", "-f", script.toString(), line).strip();
  }

  private static String output(String... command) throws IOException {
    Processes.Result result = Processes.run(share, command);
    assertThat(result.err()).isEmpty();
    return result.out();
  }
}

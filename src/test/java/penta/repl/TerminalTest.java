package penta.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import penta.support.Processes;

/** Types at a real pseudo-terminal. No answer that is waited for occurs in what is typed. */
@EnabledOnOs(OS.LINUX)
class TerminalTest {
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";
  private static final String UP = "\033OA";

  @Test
  void sessionSurvivesEverythingAndIsRemembered(@TempDir Path home) throws Exception {
    Processes.assumeInstalled("script", "stty");
    try (PseudoTerminal terminal = new PseudoTerminal("lama", home)) {
      terminal.enter("var").expect("\033[35m").type(" total = 40\r");
      terminal.enter("fun plus (n) {\r").expect("...").type("\tn + tot\t\r}\r");
      terminal.enter("plu\t (2)\r").expect("42\r\n");

      terminal.enter("1 / 0\r").expect("division by zero");
      terminal.enter("total := (\r").expect("...").type(CTRL_C);
      terminal.enter("system (\"echo $((70 + 7))\"); while true do skip od\r").expect("77\r\n");
      terminal.type(CTRL_C).expect("interrupted");

      // The line after an interrupted read must reach the editor.
      terminal.enter("write (8 * 11); readLine ()\r").expect("88\r\n");
      terminal.type(CTRL_C).expect("interrupted");
      terminal.enter("write (9 * 11); plus (read ())\r").expect("99\r\n");
      terminal.type("15\r").expect("55\r\n");

      terminal.enter("printf (\"%d\", 111 * 3)\r").expect("333\r\n");
      assertThat(terminal.enter(CTRL_D).status()).isZero();
    }
    assertThat(home.resolve(".local/state/pentaglot/history/lama")).isRegularFile();
    try (PseudoTerminal terminal = new PseudoTerminal("lama", home)) {
      terminal.enter(UP + "\r").expect("333\r\n");
      assertThat(terminal.enter(":quit\r").status()).isZero();
    }
  }
}

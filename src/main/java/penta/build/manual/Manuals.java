package penta.build.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import penta.cli.Syntax;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the manual pages and completions where {@code man} and the shells look for them. */
public final class Manuals {
  private Manuals() {}

  /** Takes one argument: the {@code share} folder of an installation. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    for (CommandSpec command : List.of(Syntax.penta(), LamacGrammar.lamac())) {
      String name = command.name();
      write(share.resolve("man/man1/" + name + ".1"), ManPage.of(command));
      write(
          share.resolve("bash-completion/completions/" + name),
          AutoComplete.bash(name, new CommandLine(command)));
      write(share.resolve("zsh/site-functions/_" + name), ZshCompletion.of(command));
      write(
          share.resolve("fish/vendor_completions.d/" + name + ".fish"), FishCompletion.of(command));
    }
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}

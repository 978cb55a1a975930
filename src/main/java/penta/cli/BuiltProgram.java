package penta.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import penta.pipeline.BuiltJar;

/** The entry point of every jar that Pentaglot builds: runs the program that the jar holds. */
public final class BuiltProgram {
  /** Set by the header of an executable, to the name that it was started by. */
  private static final String COMMAND_PROPERTY = "penta.command";

  private BuiltProgram() {}

  public static void main(String[] arguments) {
    List<String> command = new ArrayList<>();
    command.add(System.getProperty(COMMAND_PROPERTY, System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    Host.exit(run(Host.ofProcess(), command).code());
  }

  private static ExitStatus run(Host host, List<String> command) {
    try {
      return Launch.run(BuiltJar.load(ownJar()), host, command);
    } catch (IOException | URISyntaxException problem) {
      String title = "cannot read the program in `" + command.getFirst() + "`";
      new Reporter(host).usage(new UsageException(title, "build it again"));
      return ExitStatus.USAGE;
    } catch (RuntimeException | Error fault) {
      new Reporter(host).fault(fault);
      return ExitStatus.INTERNAL_FAULT;
    }
  }

  private static File ownJar() throws URISyntaxException {
    return new File(BuiltProgram.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}

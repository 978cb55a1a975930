package penta.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import penta.pipeline.BuiltJar;

/** The entry point of every jar that Pentaglot builds: runs the program that the jar holds. */
public final class BuiltProgram {
  private BuiltProgram() {}

  public static void main(String[] arguments) {
    Host.exit(run(Host.ofProcess(), List.of(arguments)));
  }

  private static int run(Host host, List<String> arguments) {
    List<String> command = new ArrayList<>(arguments);
    command.addFirst(TunedJvm.commandName());
    try {
      File jar = ownJar();
      OptionalInt status = TunedJvm.delegate(jar, arguments);
      return status.isPresent()
          ? status.getAsInt()
          : Launch.run(BuiltJar.load(jar), host, command).code();
    } catch (IOException | URISyntaxException problem) {
      String title = "cannot read the program in `" + command.getFirst() + "`";
      new Reporter(host).usage(new UsageException(title, "build it again"));
      return ExitStatus.USAGE.code();
    } catch (RuntimeException | Error fault) {
      new Reporter(host).fault(fault);
      return ExitStatus.INTERNAL_FAULT.code();
    }
  }

  private static File ownJar() throws URISyntaxException {
    return new File(BuiltProgram.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}

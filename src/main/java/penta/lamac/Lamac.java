package penta.lamac;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import penta.cli.Host;
import penta.cli.Reporter;
import penta.cli.UsageException;
import penta.cli.Version;
import penta.diagnostic.Printable;
import penta.lamac.CommandLine.Mistake;
import penta.lamac.CommandLine.Mode;
import penta.pipeline.TooLarge;

/** Carries out one command line, and turns every way that it can end into an exit status. */
public final class Lamac {
  static final int SUCCESS = 0;
  static final int FAILURE = 255;

  private static final int OPTION_COLUMNS = 16;

  private final Host host;
  private final Path workingFolder;
  private final Reporter reporter;

  /** Makes a driver that takes file names from {@code workingFolder}, and writes there. */
  public Lamac(Host host, Path workingFolder) {
    this.host = host;
    this.workingFolder = workingFolder;
    this.reporter = new Reporter(host);
  }

  /** Returns the exit status. */
  public int execute(List<String> arguments) {
    try {
      return carryOut(new CommandLine(arguments));
    } catch (Mistake mistake) {
      reporter.complain(Printable.of(String.valueOf(mistake.getMessage())) + "\n");
    } catch (UsageException problem) {
      reporter.usage(problem);
    } catch (InvalidPathException problem) {
      String name = problem.getInput();
      reporter.usage(new UsageException("`" + name + "` is not a valid file name in this locale"));
    } catch (TooLarge refusal) {
      reporter.usage(new UsageException(refusal.title()));
    } catch (RuntimeException | Error fault) {
      reporter.fault(fault);
    }
    return FAILURE;
  }

  private int carryOut(CommandLine line) {
    if (line.has(Option.OUTPUT) && line.mode() != Mode.LINK) {
      reporter.answer("Output file option ignored in this mode.\n");
    }
    Settings settings = new Settings(line, host, workingFolder);
    if (line.has(Option.VERSION)) {
      String standard = settings.standard().number();
      reporter.answer("Version " + standard + ", Pentaglot " + Version.number() + "\n");
    }
    if (line.has(Option.HELP)) {
      reporter.answer(help());
    }
    if (line.file().isPresent()) {
      return new Job(settings, new Outputs(workingFolder, line.file().get())).run();
    }
    if (line.has(Option.VERSION) || line.has(Option.HELP)) {
      return SUCCESS;
    }
    throw new Mistake("Input file not specified");
  }

  private static String help() {
    StringBuilder text = new StringBuilder();
    text.append("Lama compiler, from Pentaglot.\n");
    text.append("Usage: lamac <options> <input file>\n\n");
    text.append("With no mode (-c, -i, -s or -b), links an executable named BASE: the input\n");
    text.append("file's name without its directory and `.lama`. Outputs go to the current\n");
    text.append("directory.\n\nOptions:\n");
    for (Option option : Option.values()) {
      String usage = option.spelling() + " " + option.operand().orElse("");
      text.append("  ").append(usage).append(" ".repeat(OPTION_COLUMNS - usage.length()));
      text.append(option.description()).append('\n');
    }
    return text.toString();
  }
}

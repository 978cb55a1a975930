package penta.build.manual;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Reads picocli's descriptions of commands. */
final class Specs {
  private Specs() {}

  static List<CommandSpec> subcommands(CommandSpec command) {
    return command.subcommands().values().stream().map(CommandLine::getCommandSpec).toList();
  }

  static String description(CommandSpec command) {
    return String.join(" ", command.usageMessage().description());
  }

  static String description(ArgSpec argument) {
    return String.join(" ", argument.description());
  }

  static boolean takesValue(OptionSpec option) {
    return option.arity().max() > 0;
  }
}

package penta.build.manual;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command's completions for fish. */
final class FishCompletion {
  private final StringBuilder script = new StringBuilder();

  private FishCompletion() {}

  static String of(CommandSpec command) {
    FishCompletion fish = new FishCompletion();
    String always = "complete -c " + command.name();
    String atStart =
        command.subcommands().isEmpty() ? always : always + " -n __fish_use_subcommand";
    fish.arguments(atStart, command);
    for (CommandSpec subcommand : Specs.subcommands(command)) {
      fish.line(atStart + " -f -a " + subcommand.name(), Specs.description(subcommand));
      fish.arguments(
          always + " -n " + quote("__fish_seen_subcommand_from " + subcommand.name()), subcommand);
    }
    return fish.script.toString();
  }

  private void arguments(String start, CommandSpec command) {
    for (OptionSpec option : command.options()) {
      String value = Specs.takesValue(option) ? " -r" + offer(Offer.of(option)) : "";
      for (String name : option.names()) {
        line(start + spelling(name) + value, Specs.description(option));
      }
    }
    for (PositionalParamSpec operand : command.positionalParameters()) {
      line(start + offer(Offer.of(operand)), Specs.description(operand));
    }
  }

  private static String spelling(String name) {
    return name.startsWith("--") ? " -l " + name.substring(2) : " -o " + name.substring(1);
  }

  private static String offer(Offer offer) {
    return switch (offer) {
      case Offer.Words(List<String> words) -> " -f -a " + quote(String.join(" ", words));
      case Offer.Files() -> " -F";
      case Offer.Folders() -> " -f -a '(__fish_complete_directories)'";
      case Offer.Nothing() -> " -f";
    };
  }

  private void line(String command, String description) {
    script.append(command).append(" -d ").append(quote(description)).append('\n');
  }

  private static String quote(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}

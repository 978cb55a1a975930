package penta.build.manual;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command's completion function for zsh. */
final class ZshCompletion {
  private ZshCompletion() {}

  static String of(CommandSpec command) {
    String heading = "#compdef " + command.name() + "\n";
    if (command.subcommands().isEmpty()) {
      return heading + call("_arguments", arguments(command));
    }
    StringBuilder script = new StringBuilder(heading);
    List<String> atStart = arguments(command);
    List<String> names = Specs.subcommands(command).stream().map(CommandSpec::name).toList();
    atStart.add("1:COMMAND:" + action(new Offer.Words(names)));
    atStart.add("*:: :->subcommand");
    script.append("local context state state_descr line\ntypeset -A opt_args\n");
    script.append(call("_arguments", atStart));
    script.append("[[ $state == subcommand ]] || return\ncase $words[1] in\n");
    for (CommandSpec subcommand : Specs.subcommands(command)) {
      script.append(call(subcommand.name() + ") _arguments", arguments(subcommand))).append(";;\n");
    }
    return script.append("esac\n").toString();
  }

  private static List<String> arguments(CommandSpec command) {
    List<String> arguments = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      String description = Specs.description(option).replaceAll("[\\\\\\]:]", "\\\\$0");
      String value = Specs.takesValue(option) ? value(option) : "";
      for (String name : option.names()) {
        // The star lets an option be given again.
        arguments.add("*" + name + "[" + description + "]" + value);
      }
    }
    for (PositionalParamSpec operand : command.positionalParameters()) {
      arguments.add((operand.arity().max() > 1 ? "*" : "") + value(operand));
    }
    return arguments;
  }

  private static String value(ArgSpec argument) {
    return ":" + argument.paramLabel() + ":" + action(Offer.of(argument));
  }

  private static String action(Offer offer) {
    return switch (offer) {
      case Offer.Words(List<String> words) -> "(" + String.join(" ", words) + ")";
      case Offer.Files() -> "_files";
      case Offer.Folders() -> "_files -/";
      case Offer.Nothing() -> " ";
    };
  }

  private static String call(String function, List<String> arguments) {
    StringBuilder call = new StringBuilder(function);
    for (String argument : arguments) {
      call.append(" \\\n  '").append(argument.replace("'", "'\\''")).append('\'');
    }
    return call.append('\n').toString();
  }
}

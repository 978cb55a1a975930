package penta.build.manual;

import java.util.Map;
import penta.cli.Version;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command's manual page, in roff. */
final class ManPage {
  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  static String of(CommandSpec command) {
    ManPage manual = new ManPage();
    manual.describe(command);
    return manual.page.toString();
  }

  private void describe(CommandSpec command) {
    request(".TH %s 1 \"\" \"Pentaglot %s\"".formatted(command.name(), Version.number()));
    request(".SH NAME");
    text(command.name() + " - " + Specs.description(command));
    request(".SH SYNOPSIS");
    text(synopsis(command));
    request(".SH OPTIONS");
    arguments(command);
    for (CommandSpec subcommand : Specs.subcommands(command)) {
      request(".SS " + escape(synopsis(subcommand)));
      text(Specs.description(subcommand));
      arguments(subcommand);
    }
    request(".SH EXIT STATUS");
    for (Map.Entry<String, String> status : command.usageMessage().exitCodeList().entrySet()) {
      entry(status.getKey(), status.getValue());
    }
    request(".SH SEE ALSO");
    text("The full manual is in share/doc/pentaglot, in the installation.");
  }

  private static String synopsis(CommandSpec command) {
    StringBuilder synopsis = new StringBuilder(command.qualifiedName()).append(" [options]");
    for (PositionalParamSpec operand : command.positionalParameters()) {
      String label = operand.paramLabel() + (operand.arity().max() > 1 ? "..." : "");
      synopsis.append(' ').append(operand.arity().min() == 0 ? "[" + label + "]" : label);
    }
    return synopsis + (command.subcommands().isEmpty() ? "" : " COMMAND");
  }

  private void arguments(CommandSpec command) {
    for (PositionalParamSpec operand : command.positionalParameters()) {
      entry(operand.paramLabel(), Specs.description(operand));
    }
    for (OptionSpec option : command.options()) {
      String value = Specs.takesValue(option) ? " " + option.paramLabel() : "";
      entry(String.join(", ", option.names()) + value, Specs.description(option));
    }
  }

  private void entry(String term, String meaning) {
    request(".TP");
    request(".B " + escape(term));
    text(meaning);
  }

  private void request(String line) {
    page.append(line).append('\n');
  }

  private void text(String words) {
    // A line that starts with a dot or a quote would be a request.
    request((words.matches("[.'].*") ? "\\&" : "") + escape(words));
  }

  private static String escape(String words) {
    return words.replace("\\", "\\e").replace("-", "\\-");
  }
}

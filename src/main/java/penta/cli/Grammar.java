package penta.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.lang.Language;
import penta.pipeline.Languages;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * The parts that commands build their grammars from, and the ways to read them back.
 *
 * <p>Grammars are built by calls, because reading annotations takes longer than a whole check.
 */
final class Grammar {
  private Grammar() {}

  static CommandSpec command(String description) {
    CommandSpec command = CommandSpec.create();
    command.usageMessage().description(description).sortOptions(false);
    command
        .parser()
        .expandAtFiles(false)
        .overwrittenOptionsAllowed(true)
        .caseInsensitiveEnumValuesAllowed(true);
    return command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).type(boolean.class).description(description).build();
  }

  static OptionSpec.Builder option(String name, String label, String description) {
    return OptionSpec.builder(name).type(String.class).paramLabel(label).description(description);
  }

  /** Returns the first operand, which must be given. */
  static PositionalParamSpec operand(String label, String description) {
    return positional(label, description).index("0").arity("1").required(true).build();
  }

  /** Returns the only operands, of which there must be at least one. */
  static PositionalParamSpec operands(String label, String description) {
    return positional(label, description)
        .index("0..*")
        .arity("1..*")
        .required(true)
        .type(List.class)
        .build();
  }

  static PositionalParamSpec.Builder positional(String label, String description) {
    return PositionalParamSpec.builder().paramLabel(label).description(description);
  }

  static CommandSpec withSourceOptions(CommandSpec command) {
    return withLanguageOptions(
        command.addOption(
            option("--lang", "NAME", "The language, when the extension does not tell.")
                .completionCandidates(languageNames())
                .build()));
  }

  /** Adds the options that a front end takes. */
  static CommandSpec withLanguageOptions(CommandSpec command) {
    String standards = "The version of Lama: 1.10 or 1.30. Default: LAMA_STD, or else 1.10.";
    return command
        .addOption(
            option("--std", "VERSION", standards).completionCandidates(allStandards()).build())
        .addOption(
            option("-I", "DIR", "Also look for imported units in DIR.")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .build());
  }

  static List<String> languageNames() {
    return Languages.all().stream().map(Language::name).toList();
  }

  private static List<String> allStandards() {
    return Languages.all().stream().flatMap(language -> language.standards().stream()).toList();
  }

  static SourceOptions sourceOptions(ParseResult parsed) {
    return new SourceOptions(
        valueOf(parsed, "--lang"),
        valueOf(parsed, "--std"),
        parsed.matchedOptionValue("-I", List.of()));
  }

  static Optional<String> valueOf(ParseResult parsed, String option) {
    return Optional.ofNullable(parsed.matchedOption(option)).map(OptionSpec::getValue);
  }

  static List<String> operandsOf(ParseResult parsed) {
    List<String> operands = new ArrayList<>();
    for (PositionalParamSpec operand : parsed.commandSpec().positionalParameters()) {
      operands.addAll(operand.originalStringValues());
    }
    return operands;
  }
}

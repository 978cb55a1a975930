package penta.build.manual;

import java.nio.file.Path;
import java.util.Map;
import penta.lamac.Option;
import penta.pipeline.Languages;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Restates the options of {@code lamac}, which has a parser of its own, in picocli's terms. */
final class LamacGrammar {
  private LamacGrammar() {}

  static CommandSpec lamac() {
    CommandSpec lamac = CommandSpec.create().name("lamac");
    lamac
        .usageMessage()
        .description("Compile, link or run a Lama program, as the original driver does.")
        .exitCodeList(Map.of("255", "any failure; success is 0"));
    for (Option option : Option.values()) {
      OptionSpec.Builder builder =
          OptionSpec.builder(option.spelling()).description(option.description());
      option.operand().ifPresent(label -> builder.paramLabel(label).type(Path.class));
      if (option == Option.STANDARD) {
        builder
            .type(String.class)
            .completionCandidates(Languages.named("lama").orElseThrow().standards());
      }
      lamac.addOption(builder.build());
    }
    return lamac.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("FILE")
            .description("The source. BASE is its name without folder and extension.")
            .index("0")
            .arity("1")
            .type(Path.class)
            .build());
  }
}

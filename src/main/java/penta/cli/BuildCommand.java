package penta.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import penta.files.FileProblems;
import penta.files.WholeFile;
import penta.pipeline.Compilation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code penta build}: makes a program into a file that runs without Pentaglot. */
final class BuildCommand implements Command {
  @Override
  public String name() {
    return "build";
  }

  @Override
  public CommandSpec grammar() {
    return Grammar.withSourceOptions(Grammar.command("Compile a program to an executable jar."))
        .addOption(
            Grammar.option("-o", "OUT", "The file to write.")
                .type(Path.class)
                .required(true)
                .build())
        .addPositional(Grammar.operand("FILE", "The program, or - to read it."));
  }

  @Override
  public ExitStatus execute(ParseResult parsed, Host host) {
    String file = Grammar.operandsOf(parsed).getFirst();
    Path output = parsed.matchedOption("-o").getValue();
    Compilation compilation = new Loader(host, Grammar.sourceOptions(parsed)).check(file);
    new Reporter(host).diagnostics(compilation.diagnostics());
    if (compilation.hasErrors()) {
      return ExitStatus.SOURCE_ERRORS;
    }
    try {
      refuseToReplaceSource(output, Path.of(file));
      WholeFile.write(output, compilation.toJar(BuiltProgram.class));
    } catch (IOException problem) {
      throw new UsageException(
          "cannot write `" + output + "`: " + FileProblems.reason(output, problem));
    }
    return ExitStatus.SUCCESS;
  }

  private static void refuseToReplaceSource(Path output, Path input) throws IOException {
    if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
      throw new IOException("it is the input file");
    }
  }
}

package penta.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import penta.files.FileProblems;
import penta.files.WholeFile;
import penta.lang.Language;
import penta.pipeline.Compilation;
import penta.pipeline.NativeCompiler;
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
    String description = "Compile a program to an executable jar, or to a native executable.";
    return Grammar.withSourceOptions(Grammar.command(description))
        .addOption(Grammar.flag("--native", "Make a native executable of a Lama program."))
        .addOption(Grammar.flag("-g", "With --native: add what gdb needs, and do not optimise."))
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
    boolean isNative = parsed.hasMatchedOption("--native");
    boolean isForDebugger = parsed.hasMatchedOption("-g");
    if (isForDebugger && !isNative) {
      throw new UsageException(
          "`-g` needs `--native`", "`penta dap` debugs a program without building it");
    }
    Loader loader = new Loader(host, Grammar.sourceOptions(parsed));
    Optional<NativeCompiler> compiler =
        isNative ? Optional.of(compilerFor(loader.languageFor(file), host)) : Optional.empty();
    Compilation compilation = loader.check(file);
    new Reporter(host).diagnostics(compilation.diagnostics());
    if (compilation.hasErrors()) {
      return ExitStatus.SOURCE_ERRORS;
    }
    try {
      refuseToReplaceSource(output, Path.of(file));
      if (compiler.isPresent()) {
        Language language = loader.languageFor(file);
        WholeFile.writeProgram(output, compiler.get().build(language, compilation, isForDebugger));
      } else {
        WholeFile.write(output, compilation.toJar(BuiltProgram.class));
      }
    } catch (NativeCompiler.Failed failure) {
      throw new UsageException(String.valueOf(failure.getMessage()));
    } catch (IOException problem) {
      throw new UsageException(
          "cannot write `" + output + "`: " + FileProblems.reason(output, problem));
    }
    return ExitStatus.SUCCESS;
  }

  private static NativeCompiler compilerFor(Language language, Host host) {
    if (!NativeCompiler.supports(language)) {
      throw new UsageException(
          "a `" + language.name() + "` program cannot be a native executable",
          "leave out `--native` to build a jar");
    }
    return CCompilers.require(host);
  }

  private static void refuseToReplaceSource(Path output, Path input) throws IOException {
    if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
      throw new IOException("it is the input file");
    }
  }
}

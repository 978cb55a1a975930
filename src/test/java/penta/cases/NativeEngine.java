package penta.cases;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import penta.cases.Case.Ending;
import penta.cases.Case.Outcome;
import penta.diagnostic.TextRenderer;
import penta.files.WholeFile;
import penta.pipeline.Compilation;
import penta.pipeline.Languages;
import penta.pipeline.NativeCompiler;
import penta.pipeline.Optimization;
import penta.source.Encoding;
import penta.support.Processes;

/** Plays cases as native executables. Every warning of the C compiler is an error. */
public final class NativeEngine {
  /** The tests' own cache of object files, which spares the user's. */
  public static final Path CACHE = Path.of("target", "test-cache").toAbsolutePath();

  /** An endless recursion is the fault of the case, which is there to show what then happens. */
  private static final String STRICT = "-Wall -Wextra -Werror -Wno-infinite-recursion ";

  private static final int FAILURE_STATUS = 255;

  private final Variant variant;
  private final NativeCompiler compiler;

  /** A way to build and run. */
  public enum Variant {
    /** The IR is optimised and the C is not, so tail calls get no help from the C compiler. */
    QUICK("cc", "-O0"),
    OPTIMISED("cc", ""),
    /** As {@code -g} builds it. */
    DEBUG("cc", ""),
    SANITIZED("gcc", "-O1 -fsanitize=address,undefined -fno-sanitize-recover=all"),
    CLANG("clang", ""),
    ARM64("aarch64-linux-gnu-gcc", "-static");

    private final String command;
    private final String flags;

    Variant(String command, String flags) {
      this.command = command;
      this.flags = flags;
    }

    /** Returns the variables with which {@code penta build} would build in this way. */
    public Map<String, String> environment() {
      Map<String, String> environment = new HashMap<>(System.getenv());
      environment.put("CC", command);
      environment.put("PENTA_CFLAGS", STRICT + flags);
      environment.put("XDG_CACHE_HOME", CACHE.toString());
      return environment;
    }

    private List<String> emulator() {
      return this == ARM64 ? List.of("qemu-aarch64") : List.of();
    }
  }

  private NativeEngine(Variant variant, NativeCompiler compiler) {
    this.variant = variant;
    this.compiler = compiler;
  }

  /** Returns the engine that takes least time, if there is a C compiler. */
  public static Optional<NativeEngine> find() {
    return find(Variant.QUICK);
  }

  /** Returns an engine, if its tools are installed. */
  public static Optional<NativeEngine> find(Variant variant) {
    return NativeCompiler.find(variant.environment())
        .filter(_ -> variant.emulator().stream().allMatch(Processes::isInstalled))
        .map(compiler -> new NativeEngine(variant, compiler));
  }

  public Outcome play(Case program) {
    return play(program, Map.of());
  }

  /** Plays a case with some more variables in the environment of its run. */
  public Outcome play(Case program, Map<String, String> variables) {
    Compilation compilation = program.check();
    if (compilation.hasErrors()) {
      return program.play(Optimization.NONE);
    }
    try {
      Processes.Result result = run(build(program, compilation), program.input(), variables);
      String errors = TextRenderer.render(compilation.diagnostics()) + result.err();
      if (result.status() != 0 && result.status() != FAILURE_STATUS) {
        throw new AssertionError("exit status " + result.status() + ": " + errors);
      }
      Ending ending = result.status() == 0 ? Ending.SUCCESS : Ending.RUN_ERROR;
      return new Outcome(
          ending, result.out(), program.withoutFolder(errors), linesIn(result.err(), program));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private byte[] build(Case program, Compilation compilation) {
    try {
      return compiler.build(
          Languages.forFile(program.source().name()).orElseThrow(),
          compilation,
          variant == Variant.DEBUG);
    } catch (NativeCompiler.Failed failure) {
      throw new AssertionError(failure.getMessage(), failure);
    }
  }

  private Processes.Result run(byte[] executable, String input, Map<String, String> variables)
      throws IOException {
    Path file = Files.createTempFile("penta", "");
    try {
      WholeFile.writeProgram(file, executable);
      List<String> command = new ArrayList<>(variant.emulator());
      command.add(file.toString());
      ProcessBuilder builder = new ProcessBuilder(command);
      // The check of the stack's depth needs frames to be on the real stack.
      builder.environment().put("ASAN_OPTIONS", "detect_stack_use_after_return=0");
      builder.environment().putAll(variables);
      return Processes.run(builder, Encoding.encode(input));
    } finally {
      Files.delete(file);
    }
  }

  private static List<Integer> linesIn(String errors, Case program) {
    return Pattern.compile("--> " + Pattern.quote(program.source().name()) + ":(\\d+):")
        .matcher(errors)
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .toList();
  }
}

package penta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penta.cases.NativeEngine;
import penta.support.Processes;
import penta.support.Processes.Result;

class BuildCommandTest {
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";
  private static final String COMPILER =
      "(picocli|penta/(optimize|backend/jvm/prepare|lang/\\w+/(syntax|check|lower)))/.*";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tour.lama",
        "funk-tour.funk",
        "conlanglang-tour.cll",
        "fortyone-tour.41pp",
        "../../examples/langlang/parity.spl"
      })
  void jarDoesWhatRunDoesAndHoldsNoCompiler(String name) throws IOException {
    String program = "scripts/training/" + name;
    Path jar = build(program);
    assertThat(java("-Xshare:auto", "-jar", jar.toString())).isEqualTo(penta("run", program));
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName)).noneMatch(entry -> entry.matches(COMPILER));
    }
    byte[] first = Files.readAllBytes(jar);
    assertThat(build(program)).hasBinaryContent(first);
  }

  @Test
  void plainJavaShowsADeepFailureAsRunDoes() throws IOException {
    write("Deep.lama", "public fun f (n) { if n == 0 then 1 / n else 1 + f (n - 1) fi }");
    String program = write("main.lama", "import Deep; printf (sysargs[1]); f (5000)");
    Result expected = penta("run", program, "two words");
    Path jar = build(program);
    Files.delete(folder.resolve("Deep.lama"));
    assertThat(java("-jar", jar.toString(), "two words")).isEqualTo(expected);
    assertThat(expected.err()).contains("4999 more times");
  }

  @Test
  void killingThePlainJavaEndsTheProgram() throws IOException, InterruptedException {
    Path jar = build(write("main.lama", "write (1); system (\"true\"); while true do skip od"));
    // The shell ends with cat, and that with the last process that can write to it.
    String pipeline = "sh -c 'echo $$; exec \"$0\" -jar \"$1\"' \"$0\" \"$1\" | cat";
    Process shell = new ProcessBuilder("sh", "-c", pipeline, JAVA, jar.toString()).start();
    BufferedReader lines = shell.inputReader(UTF_8);
    ProcessHandle waiter = ProcessHandle.of(Long.parseLong(lines.readLine())).orElseThrow();
    assertThat(lines.readLine()).isEqualTo("1");
    ProcessHandle program = waiter.children().findAny().orElseThrow();
    try {
      waiter.destroyForcibly();
      assertThat(shell.waitFor(Duration.ofMinutes(2))).isTrue();
    } finally {
      program.destroyForcibly();
    }
  }

  @Test
  void nativeExecutableDoesWhatRunDoesWhateverItsNames() throws IOException {
    Processes.assumeInstalled("cc");
    String program =
        write("-a \"b\" $(c) ??\\.lama", "printf (\"*/ ??/ \"\" %s\", sysargs[1]); 1 / 0");
    String executable = folder.resolve("-o 'x'").toString();
    Map<String, String> environment = NativeEngine.Variant.QUICK.environment();
    assertThat(penta(environment, "build", "--native", "-g", "-o", executable, program))
        .isEqualTo(new Result(0, "", ""));
    assertThat(Processes.run(folder, executable, "two words"))
        .isEqualTo(penta("run", program, "two words"));
  }

  @Test
  void onlyLamaIsNativeAndOnlyNativeIsForGdb() {
    String out = folder.resolve("out").toString();
    assertThat(penta("build", "--native", "-o", out, "scripts/training/funk-tour.funk").err())
        .contains("a `funk` program cannot be a native executable");
    assertThat(penta("build", "-g", "-o", out, "scripts/training/tour.lama").err())
        .contains("`-g` needs `--native`");
  }

  @Test
  void errorsLeaveNoJar() throws IOException {
    Path jar = folder.resolve("out.jar");
    Result result = penta("build", "-o", jar.toString(), write("bad.lama", "write (nothing)"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("unknown name `nothing`");
    assertThat(jar).doesNotExist();
  }

  @Test
  void sourceIsNeverReplaced() throws IOException {
    String program = write("main.lama", "skip");
    String error = "error: cannot write `" + program + "`: it is the input file\n";
    assertThat(penta("build", "-o", program, program)).isEqualTo(new Result(2, "", error));
  }

  @Test
  void builtProgramsGetTheFlagsOfTheLauncher() throws IOException {
    assertThat(Files.readAllLines(Path.of("scripts/jvm.options")))
        .filteredOn(line -> line.startsWith("-X"))
        .isEqualTo(TunedJvm.FLAGS);
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private Path build(String program) {
    Path jar = folder.resolve("a program!.jar");
    assertThat(penta("build", "-o", jar.toString(), program).status()).isZero();
    return jar;
  }

  private static Result penta(String... arguments) {
    return penta(Map.of(), arguments);
  }

  private static Result penta(Map<String, String> environment, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host = new Host(InputStream.nullInputStream(), out, err, environment, Host.Kind.EMBEDDED);
    int status = new Cli(host).execute(List.of(arguments));
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static Result java(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.addFirst(JAVA);
    return Processes.run(new ProcessBuilder(command), new byte[0]);
  }
}

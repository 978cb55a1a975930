package penta.lamac;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.cases.NativeEngine;
import penta.cli.Host;
import penta.support.Processes;
import penta.support.Processes.Result;

/** A folder to run commands in: {@code lamac} in this process, and any other in a shell. */
record Workshop(Path folder, Map<String, String> environment) {
  private static final List<String> USERS_VARIABLES = List.of("LAMA", "LAMA_STD", "LAMAC_BACKEND");

  /** Makes one whose executables run on the JVM, whatever compilers this machine has. */
  static Workshop in(Path folder) {
    Map<String, String> environment = new HashMap<>(System.getenv());
    USERS_VARIABLES.forEach(environment::remove);
    return new Workshop(folder, environment).with("LAMAC_BACKEND", "jvm");
  }

  /**
   * Returns one that leaves the choice to {@code lamac}, and shares the tests' compiled runtime.
   */
  Workshop withCCompiler() {
    Processes.assumeInstalled("cc");
    Map<String, String> changed = NativeEngine.Variant.QUICK.environment();
    USERS_VARIABLES.forEach(changed::remove);
    return new Workshop(folder, changed);
  }

  Workshop with(String variable, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value);
    return new Workshop(folder, changed);
  }

  Workshop at(String subfolder) {
    return new Workshop(folder.resolve(subfolder).normalize(), environment);
  }

  void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }

  Result lamac(String... arguments) {
    return lamac(InputStream.nullInputStream(), arguments);
  }

  Result lamac(InputStream input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host = new Host(input, out, err, environment, Host.Kind.EMBEDDED);
    int status = new Lamac(host, folder).execute(List.of(arguments));
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs {@code penta} in a process of its own, since only that can have this folder. */
  Result penta(String arguments) throws IOException {
    return withJava().shell("\"$JAVA\" -XX:TieredStopAtLevel=1 penta.cli.Main " + arguments);
  }

  /** Returns one in which {@code $JAVA} runs the product's classes. */
  Workshop withJava() {
    return with("JAVA", Path.of(System.getProperty("java.home"), "bin/java").toString())
        .with("CLASSPATH", Processes.classPath());
  }

  /** Runs a command, whose errors come mixed with its output. */
  Result shell(String command) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", command);
    shell.directory(folder.toFile()).redirectErrorStream(true);
    shell.environment().clear();
    shell.environment().putAll(environment);
    return Processes.run(shell, new byte[0]);
  }
}

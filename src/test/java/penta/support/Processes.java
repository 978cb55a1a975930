package penta.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import penta.source.Encoding;

/** Runs other programs for tests. */
public final class Processes {
  private static final long PATIENCE_MINUTES = 5;

  private Processes() {}

  /** How a process ended, and what it wrote. */
  public record Result(int status, String out, String err) {}

  /** Skips the calling test unless each of these tools is on the {@code PATH}. */
  public static void assumeInstalled(String... tools) {
    for (String tool : tools) {
      assumeTrue(isInstalled(tool), tool + " is not installed");
    }
  }

  public static boolean isInstalled(String tool) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
  }

  /** Prepares a JVM that has the class path of the tests, and is quick to start. */
  public static ProcessBuilder java(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  /** Returns the class path of the tests, in a form that holds in any working folder. */
  public static String classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  public static Result run(Path folder, String... command) throws IOException {
    return run(new ProcessBuilder(command).directory(folder.toFile()), new byte[0]);
  }

  /** Runs a process to its end. Its streams are files, so it never waits for the test. */
  public static Result run(ProcessBuilder builder, byte[] input) throws IOException {
    Path in = Files.write(Files.createTempFile("penta", ".in"), input);
    Path out = Files.createTempFile("penta", ".out");
    Path err = Files.createTempFile("penta", ".err");
    builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = builder.start();
    try {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        throw new AssertionError(builder.command() + " does not end");
      }
      return new Result(process.exitValue(), textOf(out), textOf(err));
    } catch (InterruptedException interrupted) {
      throw new AssertionError("interrupted while waiting for " + builder.command(), interrupted);
    } finally {
      process.destroyForcibly();
      Files.delete(in);
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String textOf(Path file) throws IOException {
    return Encoding.decodeUtf8(Files.readAllBytes(file));
  }
}

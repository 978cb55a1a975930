package penta.lamac;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import penta.cli.TunedJvm;

/** A jar behind a shell script that finds a Java for it. Java reads a jar from its end. */
final class JvmExecutable {
  private static final String HEADER = "header.sh";

  private static final String FLAGS = "@FLAGS@";

  /** Stands between single quotes in the header. */
  private static final String JAVA_HOME = "@JAVA_HOME@";

  private JvmExecutable() {}

  /** Returns an executable that tries the Java in {@code javaHome} first. */
  static byte[] of(byte[] jar, String javaHome) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (InputStream in = JvmExecutable.class.getResourceAsStream(HEADER)) {
      String header = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      header = header.replace(FLAGS, String.join(" ", TunedJvm.FLAGS));
      header = header.replace(JAVA_HOME, javaHome.replace("'", "'\\''"));
      file.writeBytes(header.getBytes(UTF_8));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    file.writeBytes(jar);
    return file.toByteArray();
  }
}

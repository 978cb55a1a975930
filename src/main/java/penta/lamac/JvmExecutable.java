package penta.lamac;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** A jar behind a shell script that finds a Java for it. Java reads a jar from its end. */
final class JvmExecutable {
  private static final String HEADER = "header.sh";

  /** Stands between single quotes in the header. */
  private static final String JAVA_HOME = "@JAVA_HOME@";

  private JvmExecutable() {}

  /** Returns an executable that tries the Java in {@code javaHome} first. */
  static byte[] of(byte[] jar, String javaHome) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (InputStream in = JvmExecutable.class.getResourceAsStream(HEADER)) {
      String header = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      file.writeBytes(header.replace(JAVA_HOME, javaHome.replace("'", "'\\''")).getBytes(UTF_8));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    file.writeBytes(jar);
    return file.toByteArray();
  }
}

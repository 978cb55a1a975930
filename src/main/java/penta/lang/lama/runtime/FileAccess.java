package penta.lang.lama.runtime;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penta.runtime.Execution;
import penta.runtime.Failure;
import penta.runtime.Sandbox;
import penta.runtime.StopSignal;
import penta.runtime.StoppableInput;

/** The file functions of {@code Std}. */
public final class FileAccess {
  private static final Set<String> MODE_SUFFIXES = Set.of("", "+", "b", "+b", "b+");

  private FileAccess() {}

  public static Object stdout() {
    return Session.current().stdout;
  }

  public static Object stderr() {
    return Session.current().stderr;
  }

  public static Object fopen(Object name, Object mode) {
    String path = Strings.toText(name, "fopen");
    String how = Strings.toText(mode, "fopen");
    try {
      FileHandle file = new FileHandle(path, open(locate(path, "fopen"), how));
      Session.current().openFiles.add(file);
      return file;
    } catch (IOException problem) {
      throw failure("fopen", reasonFor(problem), path, how);
    }
  }

  public static void fclose(Object value) {
    FileHandle file = toFile(value, "fclose");
    Session.current().openFiles.remove(file);
    file.close();
  }

  public static void fprintf(Object file, Object format, Object[] arguments) {
    toFile(file, "fprintf").write(FormatWriter.format("fprintf", format, arguments));
  }

  public static Object fread(Object name) {
    String path = Strings.toText(name, "fread");
    try (InputStream in = new FileInputStream(locate(path, "fread"));
        InputStream stoppable = new StoppableInput(in)) {
      return (StopSignal.isWatched() ? stoppable : in).readAllBytes();
    } catch (IOException problem) {
      throw failure("fread", reasonFor(problem), path);
    }
  }

  public static void fwrite(Object name, Object contents) {
    String path = Strings.toText(name, "fwrite");
    byte[] bytes = Values.toBytes(contents, "fwrite");
    try (OutputStream out = new FileOutputStream(locate(path, "fwrite"))) {
      out.write(bytes);
    } catch (IOException problem) {
      throw failure("fwrite", reasonFor(problem), path);
    }
  }

  public static boolean fexists(Object name) {
    String path = Strings.toText(name, "fexists");
    return locate(path, "fexists").canRead() && !path.isEmpty();
  }

  /** The only way from a name to a file. */
  private static File locate(String path, String function) {
    Sandbox.require(Sandbox.Resource.FILES, function);
    File file = new File(path);
    String directory = Execution.current().directory().toString();
    return file.isAbsolute() || path.isEmpty() || directory.isEmpty()
        ? file
        : new File(directory, path);
  }

  static Failure failure(String function, String reason, String... arguments) {
    return new Failure(function + " (\"" + String.join("\", \"", arguments) + "\"): " + reason);
  }

  /** Returns C's words for a problem, which {@code java.io} puts in parentheses after the path. */
  static String reasonFor(IOException problem) {
    String message = String.valueOf(problem.getMessage());
    int open = message.lastIndexOf('(');
    return open >= 0 && message.endsWith(")")
        ? message.substring(open + 1, message.length() - 1)
        : message;
  }

  /** Opens a file in one of C's modes. Returns null if that mode does not allow writing. */
  private static @Nullable OutputStream open(File file, String mode) throws IOException {
    boolean isValid = !mode.isEmpty() && MODE_SUFFIXES.contains(mode.substring(1));
    return switch (isValid ? mode.charAt(0) : '?') {
      case 'w' -> new BufferedOutputStream(new FileOutputStream(file));
      case 'a' -> new BufferedOutputStream(new FileOutputStream(file, true));
      case 'r' -> openExisting(file, mode.contains("+"));
      default -> throw new IOException("Invalid argument");
    };
  }

  private static @Nullable OutputStream openExisting(File file, boolean isWritable)
      throws IOException {
    if (!file.isDirectory()) {
      new FileInputStream(file).close();
    }
    if (!isWritable) {
      return null;
    }
    return new BufferedOutputStream(
        Channels.newOutputStream(new RandomAccessFile(file, "rw").getChannel()));
  }

  private static FileHandle toFile(Object value, String function) {
    if (value instanceof FileHandle file) {
      return file;
    }
    throw Values.expected(function, "file", value);
  }
}

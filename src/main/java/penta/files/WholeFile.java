package penta.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all: first under another name in the same folder, and then by one
 * rename. A reader, or another writer, sees the old contents or the new.
 */
public final class WholeFile {
  /** The user's umask takes from these, as it does for any new file. */
  private static final String DATA = "rw-rw-rw-";

  private static final String PROGRAM = "rwxrwxrwx";

  private WholeFile() {}

  /** Puts contents in a file, which exists and is empty. */
  public interface Writer {
    void writeTo(Path draft) throws IOException;
  }

  public static void write(Path file, byte[] contents) throws IOException {
    replace(file, DATA, draft -> Files.write(draft, contents));
  }

  public static void writeProgram(Path file, byte[] contents) throws IOException {
    writeProgram(file, draft -> Files.write(draft, contents));
  }

  /** Writes a file that can be executed. */
  public static void writeProgram(Path file, Writer writer) throws IOException {
    replace(file, PROGRAM, writer);
  }

  private static void replace(Path file, String permissions, Writer writer) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A rename would replace a device such as /dev/null, or a pipe, instead of writing to it.
      writer.writeTo(file);
      return;
    }
    Path draft = createDraft(file, PosixFilePermissions.fromString(permissions));
    Thread onInterrupt = new Thread(() -> draft.toFile().delete());
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      writer.writeTo(draft);
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
      forget(onInterrupt);
    }
  }

  private static Path createDraft(Path file, Set<PosixFilePermission> permissions)
      throws IOException {
    // Files.createTempFile would start a secure random generator, which takes longer than a build.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".penta-" + unique + ".tmp");
    boolean hasPermissions = file.getFileSystem().supportedFileAttributeViews().contains("posix");
    return hasPermissions
        ? Files.createFile(draft, PosixFilePermissions.asFileAttribute(permissions))
        : Files.createFile(draft);
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException _) {
      // The process is ending, and the hook has started.
    }
  }
}

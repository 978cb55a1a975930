package penta.backend.c.toolchain;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/** A folder for the files of one build. It goes when the build ends, also by Ctrl-C. */
final class Workshop implements AutoCloseable {
  private final Path folder;
  private final Thread onInterrupt;

  Workshop(Path parent) throws IOException {
    // Files.createTempDirectory would start a secure random generator, which takes long.
    String name = "penta-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    folder =
        Files.createDirectory(
            parent.resolve(name).toAbsolutePath(),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    onInterrupt = new Thread(() -> remove(folder.toFile()));
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  Path folder() {
    return folder;
  }

  /** Removes a file, or a folder of files, as far as it can. */
  static void remove(File file) {
    File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File each : inside == null ? new File[0] : inside) {
      each.delete();
    }
    file.delete();
  }

  @Override
  public void close() {
    remove(folder.toFile());
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException _) {
      // The process is ending, and the hook has started.
    }
  }
}

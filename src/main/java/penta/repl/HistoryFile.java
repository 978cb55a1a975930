package penta.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** Finds the place where a language's entries are remembered. */
final class HistoryFile {
  private HistoryFile() {}

  /** Makes the folder, which only its owner may look into. Without one, nothing is remembered. */
  static Optional<Path> prepare(Path folder, String language) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
        PosixFileAttributeView view =
            Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        if (view != null) {
          view.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
      }
      return Optional.of(folder.resolve(language));
    } catch (IOException _) {
      return Optional.empty();
    }
  }
}

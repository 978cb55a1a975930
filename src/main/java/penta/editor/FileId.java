package penta.editor;

import java.io.IOException;
import java.nio.file.Path;
import penta.source.Source;

/** One value for all the ways to name a file. A text that is not a file is known by its name. */
public record FileId(String name) {
  public static FileId of(Source source) {
    return source.path().map(FileId::of).orElseGet(() -> new FileId(source.name()));
  }

  public static FileId of(Path file) {
    return new FileId(real(file.toAbsolutePath()).toString());
  }

  /** Follows links as far as the path exists. */
  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path folder = path.getParent();
      return folder == null ? path : real(folder).resolve(path.getFileName()).normalize();
    }
  }
}

package penta.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where Pentaglot keeps what it can make again, for one user. */
public final class UserCache {
  private UserCache() {}

  /** Returns the folder of one tool, which need not exist, unless the user has no home. */
  public static Optional<Path> folder(Map<String, String> environment, String tool) {
    try {
      Path chosen = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
      Path caches =
          chosen.isAbsolute() ? chosen : Path.of(environment.getOrDefault("HOME", ""), ".cache");
      return Optional.of(caches.resolve("pentaglot").resolve(tool)).filter(Path::isAbsolute);
    } catch (InvalidPathException _) {
      return Optional.empty();
    }
  }
}

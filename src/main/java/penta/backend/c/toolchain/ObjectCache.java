package penta.backend.c.toolchain;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The user's folder of object files, each named by a hash of all that it was made from.
 *
 * <p>Builds may run at once, and need no lock. A file arrives whole, by a rename, and any two of
 * one name are as good as each other. A build marks the files that it uses, and none that was
 * marked lately is ever removed.
 */
final class ObjectCache {
  private static final long MOST_BYTES = 256L << 20;
  private static final Duration KEPT_AT_LEAST = Duration.ofHours(1);
  private static final Duration KEPT_AT_MOST = Duration.ofDays(30);

  private final Path folder;

  private record Entry(File file, long lastUsed) {}

  ObjectCache(Path folder) {
    this.folder = folder;
  }

  /** Returns the user's cache, unless there is no place for it that can be written. */
  static Optional<ObjectCache> open(Map<String, String> environment) {
    try {
      Path chosen = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
      Path caches =
          chosen.isAbsolute() ? chosen : Path.of(environment.getOrDefault("HOME", ""), ".cache");
      if (!caches.isAbsolute()
          || !Files.isDirectory(caches.getParent() == null ? caches : caches.getParent())) {
        return Optional.empty();
      }
      Path folder = Files.createDirectories(caches.resolve("pentaglot").resolve("native"));
      return Files.isWritable(folder) ? Optional.of(new ObjectCache(folder)) : Optional.empty();
    } catch (IOException | InvalidPathException _) {
      return Optional.empty();
    }
  }

  Path folder() {
    return folder;
  }

  Path fileOf(String key) {
    return folder.resolve(key + ".o");
  }

  /** Tells whether there is a file for a key, and if so marks it as used. */
  boolean use(String key) {
    File file = fileOf(key).toFile();
    return file.length() > 0 && file.setLastModified(System.currentTimeMillis());
  }

  /** Takes a file from a {@link Workshop} in this folder. */
  void add(String key, Path object) throws IOException {
    Files.move(object, fileOf(key), ATOMIC_MOVE);
  }

  /** Removes what has long been unused, and the oldest of the rest if they take too much room. */
  void prune() {
    File[] files = folder.toFile().listFiles();
    List<Entry> entries = new ArrayList<>();
    for (File file : files == null ? new File[0] : files) {
      entries.add(new Entry(file, file.lastModified()));
    }
    entries.sort(Comparator.comparingLong(Entry::lastUsed).reversed());
    long now = System.currentTimeMillis();
    long bytes = 0;
    for (Entry entry : entries) {
      bytes += entry.file().length();
      Duration kept = bytes > MOST_BYTES ? KEPT_AT_LEAST : KEPT_AT_MOST;
      if (now - entry.file().lastModified() > kept.toMillis()) {
        Workshop.remove(entry.file());
      }
    }
  }
}

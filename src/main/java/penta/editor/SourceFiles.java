package penta.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import penta.lang.Language;
import penta.pipeline.Languages;

/** Collects the files of one language from folders. What cannot be listed is passed over. */
final class SourceFiles extends SimpleFileVisitor<Path> {
  private final Language language;
  private final Set<Path> files = new TreeSet<>();
  private final Set<Path> starts = new HashSet<>();

  SourceFiles(Language language) {
    this.language = language;
  }

  void addIn(Path folder) {
    walk(folder, 1);
  }

  void addBelow(Path folder) {
    walk(folder, Integer.MAX_VALUE);
  }

  Set<Path> all() {
    return files;
  }

  private void walk(Path folder, int depth) {
    try {
      // The dot leads through a link to the folder; links further down are not followed.
      if (starts.add(folder.resolve("."))) {
        Files.walkFileTree(folder.resolve("."), Set.of(), depth, this);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    String name = String.valueOf(folder.getFileName());
    boolean isForeign = name.startsWith(".") || name.equals("node_modules");
    return isForeign && !starts.contains(folder)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (Languages.forFile(file.toString()).equals(Optional.of(language))
        && Files.isRegularFile(file)) {
      files.add(file.normalize());
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException problem) {
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException problem) {
    return FileVisitResult.CONTINUE;
  }
}

package penta.testing;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import penta.pipeline.Languages;

/** Finds programs and bundles, in the order of their names. */
public final class CaseFinder {
  private final List<StoredCase> found = new ArrayList<>();

  /** Keeps a link from leading round in a circle. */
  private final Set<Path> openFolders = new HashSet<>();

  private CaseFinder() {}

  /**
   * Returns the programs in a file, or in a folder and below it, with or without an expectation.
   * Hidden files and folders are left out.
   */
  public static List<StoredCase> under(Path path) {
    CaseFinder finder = new CaseFinder();
    try {
      path.getFileSystem().provider().checkAccess(path);
    } catch (IOException problem) {
      throw BadCase.cannot("read", path, problem);
    }
    finder.visit(path);
    return finder.found;
  }

  private void visit(Path path) {
    if (Files.isDirectory(path)) {
      visitFolder(path);
    } else if (Files.isRegularFile(path) && path.toString().endsWith(BundledCase.EXTENSION)) {
      found.addAll(BundledCase.readAll(path));
    } else {
      Languages.forFile(path.toString()).ifPresent(each -> found.add(new CaseFiles(path, each)));
    }
  }

  private void visitFolder(Path folder) {
    try {
      Path identity = folder.toRealPath();
      if (openFolders.add(identity)) {
        visibleIn(folder).forEach(this::visit);
        openFolders.remove(identity);
      }
    } catch (IOException problem) {
      throw new BadCase("cannot list the folder `" + folder + "`");
    }
  }

  private static List<Path> visibleIn(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(entries::add);
    } catch (DirectoryIteratorException problem) {
      throw problem.getCause();
    }
    entries.removeIf(entry -> entry.getFileName().toString().startsWith("."));
    Collections.sort(entries);
    return entries;
  }
}

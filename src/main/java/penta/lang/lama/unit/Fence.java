package penta.lang.lama.unit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import penta.source.Source;

/** Where units may lie. A unit's name holds no slash, so only a symbolic link leads elsewhere. */
interface Fence {
  Fence NONE = _ -> true;

  /** Takes a path with no links in it. */
  boolean admits(Path realFile);

  static Fence around(Source main, List<Path> importPath) {
    List<Path> directories = new ArrayList<>(importPath);
    main.path().ifPresent(file -> directories.add(file.resolveSibling("")));
    List<Path> real = directories.stream().map(ProgramLoader::identityOf).toList();
    return file -> real.stream().anyMatch(file::startsWith);
  }
}

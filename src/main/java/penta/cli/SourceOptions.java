package penta.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the command line says about how to read its files, before any of it is validated. */
record SourceOptions(Optional<String> language, Optional<String> standard, List<Path> importPath) {
  static final SourceOptions DEFAULT =
      new SourceOptions(Optional.empty(), Optional.empty(), List.of());
}

package penta.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import penta.files.WholeFile;
import penta.pipeline.Languages;
import penta.source.Encoding;
import penta.source.Source;

/** Read-only files for the sources of a library, which an editor cannot open inside a jar. */
record LibraryCopies(Optional<Path> folder) {
  /** Returns the file of a source. A release with another text has another file. */
  Optional<Path> copyOf(Source source) {
    if (folder.isEmpty() || Languages.forFile(source.name()).isEmpty()) {
      return Optional.empty();
    }
    Path own = folder.get().resolve(HexFormat.of().toHexDigits(source.text().hashCode()));
    Path file = own.resolve(source.name());
    try {
      if (!Files.exists(file)) {
        Files.createDirectories(own);
        WholeFile.write(file, Encoding.encode(source.text()));
        file.toFile().setReadOnly();
      }
      return Optional.of(file);
    } catch (IOException unwritable) {
      // Hover still shows the signature and the documentation.
      return Optional.empty();
    }
  }

  boolean holds(Path file) {
    return folder.filter(file::startsWith).isPresent();
  }
}

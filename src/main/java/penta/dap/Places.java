package penta.dap;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import penta.source.Source;
import penta.source.Span;

/** How one client counts lines and columns, and names files. Its columns are UTF-16 units. */
record Places(int firstLine, int firstColumn, boolean usesUris) {
  static final Places DEFAULT = new Places(1, 1, false);

  static Places of(InitializeRequestArguments client) {
    return new Places(
        Boolean.FALSE.equals(client.getLinesStartAt1()) ? 0 : 1,
        Boolean.FALSE.equals(client.getColumnsStartAt1()) ? 0 : 1,
        "uri".equals(client.getPathFormat()));
  }

  int toClient(int line) {
    return line - 1 + firstLine;
  }

  int fromClient(int line) {
    return line + 1 - firstLine;
  }

  int lineOf(Span span) {
    return toClient(span.position().line());
  }

  int columnOf(Span span) {
    return span.start() - span.source().line(span.position().line()).start() + firstColumn;
  }

  Path pathOf(String name, Path directory) {
    try {
      return name.startsWith("file:") ? Path.of(URI.create(name)) : directory.resolve(name);
    } catch (IllegalArgumentException | FileSystemNotFoundException _) {
      throw new Refusal("`" + name + "` is not a valid file name");
    }
  }

  org.eclipse.lsp4j.debug.Source describe(Source source) {
    Path path = source.path().orElseThrow().toAbsolutePath().normalize();
    var described = new org.eclipse.lsp4j.debug.Source();
    described.setName(path.getFileName().toString());
    described.setPath(usesUris ? path.toUri().toString() : path.toString());
    return described;
  }

  /** Tells whether a source was read from a file, by whatever path or link. */
  static boolean isFrom(Source source, Path file) {
    try {
      return Files.isSameFile(source.path().orElseThrow(), file);
    } catch (IOException _) {
      return false;
    }
  }
}

package penta.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * The files of a transcript, on disk and in the editor, and the cursors that are marked in them.
 */
final class Project {
  private static final Pattern MARK = Pattern.compile("‹(\\w+)›");

  /** A place in a file. */
  record Cursor(TextDocumentIdentifier file, Position position) {}

  private final Path folder;
  private final Editor editor;
  private final Map<String, String> buffers = new HashMap<>();
  private final Map<String, Cursor> cursors = new HashMap<>();
  private int version;

  Project(Path folder, Editor editor) {
    this.folder = folder;
    this.editor = editor;
  }

  /** Spells a URI as VS Code does, which encodes more than Java would. */
  TextDocumentIdentifier file(String name) {
    return new TextDocumentIdentifier(folder.resolve(name).toUri().toString().replace("+", "%2B"));
  }

  Cursor cursor(String name) {
    return Objects.requireNonNull(cursors.get(name), name);
  }

  void save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    FileEvent event = new FileEvent(file(name).getUri(), FileChangeType.Changed);
    editor
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(event)));
  }

  /** Opens a file with a text, or edits the open one into that. */
  void type(String name, String marked) {
    String uri = file(name).getUri();
    String text = MARK.matcher(marked).replaceAll("");
    int removed = 0;
    for (Matcher mark = MARK.matcher(marked); mark.find(); removed += mark.group().length()) {
      cursors.put(
          mark.group(1), new Cursor(file(name), Texts.positionOf(text, mark.start() - removed)));
    }
    String before = buffers.put(uri, text);
    if (before == null) {
      editor
          .text()
          .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "", ++version, text)));
    } else {
      VersionedTextDocumentIdentifier file = new VersionedTextDocumentIdentifier(uri, ++version);
      editor
          .text()
          .didChange(
              new DidChangeTextDocumentParams(file, List.of(Texts.difference(before, text))));
    }
  }

  void close(String name) {
    buffers.remove(file(name).getUri());
    editor.text().didClose(new DidCloseTextDocumentParams(file(name)));
  }

  String textOf(String uri) {
    try {
      return buffers.containsKey(uri)
          ? buffers.get(uri)
          : Files.readString(Path.of(URI.create(uri)));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  static String nameOf(String uri) {
    return Path.of(URI.create(uri)).getFileName().toString();
  }

  /** Shows a range with its file and its line. That of a library's file would often change. */
  String show(String uri, Range range) {
    boolean isOwn = Path.of(URI.create(uri)).startsWith(folder);
    String marked = Texts.marked(textOf(uri), range);
    return isOwn
        ? nameOf(uri) + ":" + (range.getStart().getLine() + 1) + ": " + marked
        : nameOf(uri) + " of the library: " + Texts.slice(textOf(uri), range);
  }

  /** Returns the lines that some edits would change, as they would then be. */
  List<String> preview(WorkspaceEdit edit) {
    List<String> changed = new ArrayList<>();
    for (String uri :
        edit.getChanges().keySet().stream()
            .sorted(Comparator.comparing(Project::nameOf))
            .toList()) {
      List<String> before = textOf(uri).lines().toList();
      Texts.apply(textOf(uri), edit.getChanges().get(uri))
          .lines()
          .filter(line -> !before.contains(line))
          .forEach(line -> changed.add(nameOf(uri) + ": " + line.strip()));
    }
    return changed;
  }
}

package penta.lsp;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import penta.editor.Document;
import penta.editor.Edit;
import penta.editor.FileId;
import penta.editor.Workspace;
import penta.lang.Language;
import penta.pipeline.Languages;
import penta.source.Source;
import penta.source.Span;

/** The documents that the client has open, under the URIs by which it knows them. */
final class Documents {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** An open document. */
  record Open(String uri, int version, Document document) {}

  private final Workspace workspace;
  private final LibraryCopies library;
  private final Optional<Language> defaultLanguage;
  private final Map<FileId, Open> open = new LinkedHashMap<>();

  Documents(Workspace workspace, LibraryCopies library, Optional<Language> defaultLanguage) {
    this.workspace = workspace;
    this.library = library;
    this.defaultLanguage = defaultLanguage;
  }

  /** Opens a document, unless it is in none of the languages. */
  void open(TextDocumentItem item) {
    String uri = item.getUri();
    Optional<Path> path = Uris.pathOf(uri);
    String name = path.map(Path::getFileName).map(Path::toString).orElse(uri);
    Source empty = Source.copied(name, path, "");
    Languages.forFile(name)
        .or(() -> Optional.ofNullable(item.getLanguageId()).flatMap(Languages::named))
        .or(() -> defaultLanguage)
        .map(language -> withText(new Document(language, empty), item.getText()))
        .ifPresent(document -> put(new Open(uri, item.getVersion(), document)));
  }

  void change(DidChangeTextDocumentParams change) {
    Open before = open.get(Uris.idOf(change.getTextDocument().getUri()));
    if (before == null) {
      return;
    }
    Document document = before.document;
    for (TextDocumentContentChangeEvent event : change.getContentChanges()) {
      document = withText(document, textAfter(event, document.source()));
    }
    Integer version = change.getTextDocument().getVersion();
    put(new Open(before.uri, version == null ? before.version : version, document));
  }

  private static String textAfter(TextDocumentContentChangeEvent event, Source source) {
    return event.getRange() == null
        ? event.getText()
        : Edit.apply(
            source, List.of(new Edit(Positions.spanOf(source, event.getRange()), event.getText())));
  }

  /** A client that sends a byte-order mark also counts it, so it must keep its place. */
  private static Document withText(Document document, String text) {
    return document.withText(text.startsWith(BYTE_ORDER_MARK) ? " " + text.substring(1) : text);
  }

  private void put(Open document) {
    open.put(document.document.id(), document);
    workspace.put(document.document);
  }

  void close(FileId file) {
    open.remove(file);
    workspace.close(file);
  }

  Optional<Open> find(FileId file) {
    return Optional.ofNullable(open.get(file));
  }

  Optional<Document> find(TextDocumentIdentifier identifier) {
    return find(Uris.idOf(identifier.getUri())).map(Open::document);
  }

  Set<FileId> ids() {
    return Collections.unmodifiableSet(open.keySet());
  }

  boolean isOfLibrary(Document document) {
    return document.source().path().filter(library::holds).isPresent();
  }

  /** Returns the URI at which the client can open a source, if there is one. */
  Optional<String> uriOf(Source source) {
    return find(FileId.of(source))
        .map(Open::uri)
        .or(() -> source.path().or(() -> library.copyOf(source)).map(Documents::uriOf));
  }

  private static String uriOf(Path file) {
    return file.toAbsolutePath().normalize().toUri().toString();
  }

  Optional<Location> locationOf(Span span) {
    return uriOf(span.source()).map(uri -> new Location(uri, Positions.rangeOf(span)));
  }
}

package penta.lsp;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic;
import penta.editor.Document;
import penta.editor.FileId;
import penta.editor.Workspace;
import penta.source.Source;
import penta.source.Span;

/**
 * Keeps the client's diagnostics up to date. An open document shows its own; a closed file shows
 * those that the check of an open importer has found in it.
 */
final class Publisher {
  private final Workspace workspace;
  private final Documents documents;
  private final Problems problems;
  private final Client client;
  private final Map<FileId, Workspace.Report> reports = new LinkedHashMap<>();
  private final Set<FileId> stale = new LinkedHashSet<>();

  /** The URIs under which the client has been sent some diagnostics. */
  private final Map<FileId, String> shown = new HashMap<>();

  Publisher(Workspace workspace, Documents documents, Client client) {
    this.workspace = workspace;
    this.documents = documents;
    this.problems = new Problems(documents);
    this.client = client;
  }

  /** Notes that a file has been opened, closed or changed, in the editor or on disk. */
  void changed(FileId file) {
    stale.add(file);
    reports.forEach(
        (importer, report) -> {
          if (report.dependencies().contains(file)) {
            stale.add(importer);
          }
        });
  }

  void allChanged() {
    stale.addAll(documents.ids());
  }

  /** Brings one file up to date, and tells whether there was one to do. */
  boolean step() {
    Iterator<FileId> waiting = stale.iterator();
    if (!waiting.hasNext()) {
      return false;
    }
    FileId file = waiting.next();
    waiting.remove();
    Set<FileId> touched = filesWithProblems(reports.remove(file));
    Document document = documents.find(file).map(Documents.Open::document).orElse(null);
    if (document != null && !documents.isOfLibrary(document)) {
      reports.put(file, workspace.check(document));
      touched.addAll(filesWithProblems(reports.get(file)));
    }
    publish(file);
    touched.stream()
        .filter(other -> !other.equals(file) && documents.find(other).isEmpty())
        .forEach(this::publish);
    return true;
  }

  private static Set<FileId> filesWithProblems(Workspace.@Nullable Report report) {
    List<Diagnostic> all = report == null ? List.of() : report.diagnostics();
    return all.stream()
        .map(each -> each.span().source())
        .distinct()
        .map(FileId::of)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void publish(FileId file) {
    Optional<Documents.Open> open = documents.find(file);
    List<Diagnostic> found = open.isPresent() ? in(file, reports.get(file)) : inClosed(file);
    String earlier = shown.remove(file);
    String uri =
        open.map(Documents.Open::uri)
            .or(() -> Optional.ofNullable(earlier))
            .or(
                () ->
                    found.stream()
                        .findFirst()
                        .flatMap(each -> documents.uriOf(each.span().source())))
            .orElse(null);
    if (uri != null) {
      if (open.isPresent() || !found.isEmpty()) {
        shown.put(file, uri);
      }
      client.publishDiagnostics(
          new PublishDiagnosticsParams(
              uri,
              found.stream().map(problems::convert).toList(),
              open.map(Documents.Open::version).orElse(null)));
    }
  }

  private List<Diagnostic> inClosed(FileId file) {
    for (Map.Entry<FileId, Workspace.Report> importer : reports.entrySet()) {
      if (!stale.contains(importer.getKey()) && importer.getValue().dependencies().contains(file)) {
        return in(file, importer.getValue());
      }
    }
    return List.of();
  }

  private static List<Diagnostic> in(FileId file, Workspace.@Nullable Report report) {
    Map<Source, FileId> ids = new HashMap<>();
    List<Diagnostic> all = report == null ? List.of() : report.diagnostics();
    return all.stream()
        .filter(each -> ids.computeIfAbsent(each.span().source(), FileId::of).equals(file))
        .toList();
  }

  List<CodeAction> fixes(Document document, String uri, Span selection) {
    Workspace.Report report = reports.get(document.id());
    return report == null ? List.of() : problems.fixes(report, uri, selection);
  }
}

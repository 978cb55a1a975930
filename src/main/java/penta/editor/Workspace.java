package penta.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Predicate;
import penta.diagnostic.Diagnostic;
import penta.index.Index;
import penta.lang.Buffers;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Analysis;
import penta.pipeline.Pipeline;
import penta.source.Source;

/** The open documents, and the files around them. It is for one thread at a time. */
public final class Workspace {
  /**
   * The result of a check.
   *
   * @param dependencies the other files that it has looked for, found or not
   */
  public record Report(List<Diagnostic> diagnostics, Set<FileId> dependencies) {}

  /** An editor asks several questions about each version, and shows few documents at once. */
  private static final int ANALYSES_KEPT = 4;

  private record Text(Language language, String name, Optional<Path> path, String contents) {}

  private final Map<FileId, Document> open = new LinkedHashMap<>();
  private final SequencedMap<Text, Analysis> analyses = new LinkedHashMap<>();
  private Settings settings;

  public Workspace(Settings settings) {
    this.settings = settings;
  }

  public Settings settings() {
    return settings;
  }

  public void configure(Settings changed) {
    settings = changed;
    forget();
  }

  /** Opens a document, or replaces it with a newer version. */
  public void put(Document document) {
    open.put(document.id(), document);
    forget();
  }

  public void close(FileId file) {
    open.remove(file);
    forget();
  }

  /** Drops all that has been worked out, because some file has changed. */
  public void forget() {
    analyses.clear();
  }

  /** Checks a document without indexing it, which is all that most edits need. */
  public Report check(Document document) {
    Set<FileId> dependencies = new HashSet<>();
    Buffers buffers =
        file -> {
          FileId id = FileId.of(file);
          dependencies.add(id);
          return Optional.ofNullable(open.get(id)).map(Document::source);
        };
    Options options = settings.optionsFor(document.language(), buffers);
    List<Diagnostic> diagnostics =
        Pipeline.check(document.language(), document.source(), options).diagnostics();
    return new Report(diagnostics, dependencies);
  }

  public Index index(Document document) {
    return analyse(document).index();
  }

  Analysis analyse(Document document) {
    Source source = document.source();
    Text text = new Text(document.language(), source.name(), source.path(), source.text());
    Analysis analysis = analyses.computeIfAbsent(text, _ -> analyse(document, Map.of()));
    analyses.putLast(text, analysis);
    if (analyses.size() > ANALYSES_KEPT) {
      analyses.pollFirstEntry();
    }
    return analysis;
  }

  /** Analyses a document as it would be if some files had other texts. */
  Analysis analyse(Document document, Map<FileId, Document> changed) {
    Buffers buffers =
        file -> {
          FileId id = FileId.of(file);
          return Optional.ofNullable(changed.getOrDefault(id, open.get(id))).map(Document::source);
        };
    Options options = settings.optionsFor(document.language(), buffers);
    return Analysis.of(document.language(), document.source(), options);
  }

  /**
   * Returns a document, and then all others of its language whose text passes a test: those that
   * are open, in the open folders, on the import path, or beside it.
   */
  List<Document> around(Document document, Predicate<String> isRelevant) {
    Language language = document.language();
    Map<FileId, Document> found = new LinkedHashMap<>(Map.of(document.id(), document));
    open.forEach(found::putIfAbsent);
    SourceFiles files = new SourceFiles(language);
    settings.folders().forEach(files::addBelow);
    settings.importPath().forEach(files::addIn);
    for (Document each : found.values()) {
      each.source().path().map(Path::getParent).ifPresent(files::addIn);
    }
    for (Path file : files.all()) {
      found.computeIfAbsent(FileId.of(file), _ -> read(language, file).orElse(null));
    }
    return found.values().stream()
        .filter(each -> each.language().equals(language))
        .filter(each -> each.equals(document) || isRelevant.test(each.source().text()))
        .toList();
  }

  private static Optional<Document> read(Language language, Path file) {
    try {
      return Optional.of(new Document(language, Source.read(file)));
    } catch (IOException unreadable) {
      // The compiler could not read it either, so it is part of no working program.
      return Optional.empty();
    }
  }
}

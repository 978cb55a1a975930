package penta.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import penta.editor.Document;
import penta.editor.References;
import penta.editor.Refusal;
import penta.editor.Rename;
import penta.editor.Workspace;
import penta.index.Entity;
import penta.index.Index;
import penta.index.Occurrence;
import penta.index.Occurrence.Role;
import penta.source.Source;
import penta.source.Span;

/** Answers the requests about one name: its definition, its mentions, and renaming it. */
record Navigation(Workspace workspace, Documents documents) {
  List<Location> definition(Document document, int offset) {
    return entityAt(document, offset)
        .flatMap(Entity::definition)
        .flatMap(definition -> documents.locationOf(definition.name()))
        .stream()
        .toList();
  }

  List<Location> references(Document document, int offset, boolean withDefinition) {
    Map<Source, Optional<String>> uris = new HashMap<>();
    List<Location> locations = new ArrayList<>();
    for (Entity entity : entityAt(document, offset).stream().toList()) {
      for (Occurrence mention : References.everywhere(workspace, document, entity)) {
        if (withDefinition || mention.role() != Role.DEFINITION) {
          Span span = mention.span();
          uris.computeIfAbsent(span.source(), documents::uriOf)
              .ifPresent(uri -> locations.add(new Location(uri, Positions.rangeOf(span))));
        }
      }
    }
    return locations;
  }

  /** Marks the words of a phrase, run by run, and not the arguments between them. */
  List<DocumentHighlight> highlights(Document document, int offset) {
    Index index = workspace.index(document);
    List<DocumentHighlight> highlights = new ArrayList<>();
    for (Entity entity : entityAt(document, offset).stream().toList()) {
      for (Occurrence mention : References.in(index, entity)) {
        boolean isWritten = mention.role() == Role.WRITE || mention.role() == Role.DEFINITION;
        DocumentHighlightKind kind =
            isWritten ? DocumentHighlightKind.Write : DocumentHighlightKind.Read;
        mention
            .runs()
            .forEach(run -> highlights.add(new DocumentHighlight(Positions.rangeOf(run), kind)));
      }
    }
    return highlights;
  }

  private Optional<Entity> entityAt(Document document, int offset) {
    return workspace
        .index(document)
        .occurrenceAt(offset)
        .map(Occurrence::entity)
        .filter(entity -> entity.kind() != Entity.Kind.KEYWORD);
  }

  PrepareRenameResult prepareRename(Document document, int offset) {
    requireOwn(document);
    Occurrence target = Rename.target(workspace.index(document), offset);
    return new PrepareRenameResult(Positions.rangeOf(target.span()), target.entity().name());
  }

  WorkspaceEdit rename(Document document, int offset, String newName) {
    requireOwn(document);
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    Rename.edits(workspace, document, offset, newName)
        .forEach(
            (changed, edits) ->
                changes.put(
                    documents.uriOf(changed.source()).orElseThrow(),
                    edits.stream()
                        .map(edit -> new TextEdit(Positions.rangeOf(edit.span()), edit.text()))
                        .toList()));
    return new WorkspaceEdit(changes);
  }

  private void requireOwn(Document document) {
    if (documents.isOfLibrary(document)) {
      throw new Refusal("this is a copy of the library, which cannot be changed");
    }
  }
}

package penta.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import penta.editor.Fold;
import penta.editor.Outline;
import penta.index.Entity;
import penta.index.Index;

/** Answers the requests about the shape of a whole document: its outline and its folds. */
final class Structure {
  private Structure() {}

  static List<DocumentSymbol> outline(List<Outline> items) {
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (Outline item : items) {
      Entity entity = item.entity();
      symbols.add(
          new DocumentSymbol(
              entity.name(),
              kindOf(entity),
              Positions.rangeOf(item.definition().extent()),
              Positions.rangeOf(item.definition().name()),
              entity.synopsis().text(),
              outline(item.children())));
    }
    return symbols;
  }

  /** Returns the outline for a client that takes no tree, in the form of a search for symbols. */
  static List<WorkspaceSymbol> flatOutline(
      List<Outline> items, String uri, @Nullable String container) {
    List<WorkspaceSymbol> symbols = new ArrayList<>();
    for (Outline item : items) {
      Entity entity = item.entity();
      Location place = new Location(uri, Positions.rangeOf(item.definition().extent()));
      symbols.add(
          new WorkspaceSymbol(entity.name(), kindOf(entity), Either.forLeft(place), container));
      symbols.addAll(flatOutline(item.children(), uri, entity.name()));
    }
    return symbols;
  }

  private static SymbolKind kindOf(Entity entity) {
    return switch (entity.kind()) {
      case VARIABLE, PARAMETER -> SymbolKind.Variable;
      case FUNCTION -> SymbolKind.Function;
      case OPERATOR -> SymbolKind.Operator;
      case TYPE -> SymbolKind.Struct;
      case TYPE_PARAMETER -> SymbolKind.TypeParameter;
      case TAG -> SymbolKind.EnumMember;
      case FIELD -> SymbolKind.Field;
      case UNIT -> SymbolKind.Module;
      case KEYWORD -> SymbolKind.Key;
    };
  }

  static List<FoldingRange> folds(Index index) {
    List<FoldingRange> ranges = new ArrayList<>();
    for (Fold fold : Fold.of(index)) {
      FoldingRange range = new FoldingRange(fold.firstLine() - 1, fold.lastLine() - 1);
      range.setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
      ranges.add(range);
    }
    return ranges;
  }
}

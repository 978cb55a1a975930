package penta.lsp;

import static penta.lsp.Editor.await;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.eclipse.lsp4j.services.TextDocumentService;
import penta.lsp.Project.Cursor;

/** Asks the server the questions of a transcript, and puts its answers into lines. */
final class Questions {
  private static final int NUMBERS_PER_TOKEN = 5;

  private final Editor editor;
  private final Project project;
  private final TextDocumentService server;

  Questions(Editor editor, Project project) {
    this.editor = editor;
    this.project = project;
    this.server = editor.text();
  }

  List<String> ask(String question, String subject, String detail) {
    try {
      return switch (question) {
        case "diagnostics" -> diagnostics();
        case "outline" -> outline(project.file(subject));
        case "folds" -> folds(project.file(subject));
        case "tokens" -> tokens(project.file(subject));
        default -> ask(question, project.cursor(subject), detail);
      };
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof ResponseErrorException error
          && error.getResponseError().getCode() == ResponseErrorCode.RequestFailed.getValue()) {
        return List.of("refused: " + error.getMessage());
      }
      throw failure;
    }
  }

  private List<String> ask(String question, Cursor at, String detail) {
    TextDocumentIdentifier file = at.file();
    Position position = at.position();
    return switch (question) {
      case "fixes" -> fixes(at);
      case "hover" -> {
        Hover hover = await(server.hover(new HoverParams(file, position)));
        yield hover == null
            ? List.of()
            : hover
                .getContents()
                .getRight()
                .getValue()
                .lines()
                .filter(line -> !line.isEmpty())
                .toList();
      }
      case "complete" -> completions(at, CompletionTriggerKind.Invoked, detail);
      case "trigger" -> completions(at, CompletionTriggerKind.TriggerCharacter, detail);
      case "signature" -> signatures(at);
      case "definition" ->
          show(await(server.definition(new DefinitionParams(file, position))).getLeft());
      case "references" ->
          show(
              await(
                  server.references(
                      new ReferenceParams(
                          file, position, new ReferenceContext(detail.isEmpty())))));
      case "highlights" ->
          await(server.documentHighlight(new DocumentHighlightParams(file, position))).stream()
              .map(each -> each.getKind() + " " + project.show(file.getUri(), each.getRange()))
              .toList();
      case "prepare" -> {
        PrepareRenameResult name =
            await(server.prepareRename(new PrepareRenameParams(file, position))).getSecond();
        yield List.of(project.show(file.getUri(), name.getRange()), name.getPlaceholder());
      }
      case "rename" ->
          project.preview(await(server.rename(new RenameParams(file, position, detail))));
      default -> throw new IllegalArgumentException("unknown question " + question);
    };
  }

  private List<String> show(List<? extends Location> places) {
    return places.stream().map(place -> project.show(place.getUri(), place.getRange())).toList();
  }

  private List<String> diagnostics() {
    editor.settle();
    List<String> lines = new ArrayList<>();
    while (!editor.messages.isEmpty()) {
      lines.add("message: " + editor.messages.remove());
    }
    for (String uri : new TreeSet<>(editor.diagnostics.keySet())) {
      for (Diagnostic diagnostic : editor.diagnostics.get(uri)) {
        lines.add(diagnostic.getSeverity() + " " + project.show(uri, diagnostic.getRange()));
        diagnostic.getMessage().lines().forEach(line -> lines.add("  " + line));
        for (DiagnosticRelatedInformation related :
            Objects.requireNonNullElse(
                diagnostic.getRelatedInformation(), List.<DiagnosticRelatedInformation>of())) {
          lines.add(
              "  " + related.getMessage() + ": " + show(List.of(related.getLocation())).getFirst());
        }
      }
    }
    return lines;
  }

  private List<String> fixes(Cursor at) {
    Range range = new Range(at.position(), at.position());
    List<String> lines = new ArrayList<>();
    for (Either<Command, CodeAction> fix :
        await(
            server.codeAction(
                new CodeActionParams(at.file(), range, new CodeActionContext(List.of()))))) {
      lines.add(fix.getRight().getTitle());
      project.preview(fix.getRight().getEdit()).forEach(line -> lines.add("  " + line));
    }
    return lines;
  }

  /** Shows the proposals whose label matches a pattern, each as it would leave the line. */
  private List<String> completions(Cursor at, CompletionTriggerKind cause, String pattern) {
    String text = project.textOf(at.file().getUri());
    List<String> lines = new ArrayList<>();
    for (CompletionItem item :
        await(
                server.completion(
                    new CompletionParams(at.file(), at.position(), new CompletionContext(cause))))
            .getRight()
            .getItems()) {
      if (item.getLabel().matches(pattern)) {
        TextEdit edit = item.getTextEdit().getLeft();
        String typed = Texts.slice(text, edit.getRange());
        lines.add(
            item.getKind() + " «" + typed + "» " + edit.getNewText() + " | " + item.getDetail());
      }
    }
    return lines;
  }

  private List<String> signatures(Cursor at) {
    SignatureHelp help =
        await(server.signatureHelp(new SignatureHelpParams(at.file(), at.position())));
    List<String> lines = new ArrayList<>();
    for (SignatureInformation signature :
        help == null ? List.<SignatureInformation>of() : help.getSignatures()) {
      StringBuilder label = new StringBuilder(signature.getLabel());
      if (signature.getActiveParameter() < signature.getParameters().size()) {
        Tuple.Two<Integer, Integer> active =
            signature.getParameters().get(signature.getActiveParameter()).getLabel().getRight();
        label.insert(active.getSecond().intValue(), '»').insert(active.getFirst().intValue(), '«');
      }
      lines.add(label.toString());
    }
    return lines;
  }

  private List<String> outline(TextDocumentIdentifier file) {
    List<String> lines = new ArrayList<>();
    await(server.documentSymbol(new DocumentSymbolParams(file)))
        .forEach(symbol -> outline(symbol.getRight(), "", lines));
    return lines;
  }

  private static void outline(DocumentSymbol symbol, String indentation, List<String> lines) {
    Range range = symbol.getRange();
    lines.add(
        indentation
            + symbol.getKind()
            + " "
            + symbol.getName()
            + " "
            + lines(range.getStart().getLine(), range.getEnd().getLine()));
    symbol.getChildren().forEach(child -> outline(child, indentation + "  ", lines));
  }

  private List<String> folds(TextDocumentIdentifier file) {
    return await(server.foldingRange(new FoldingRangeRequestParams(file))).stream()
        .map(
            fold ->
                lines(fold.getStartLine(), fold.getEndLine())
                    + (fold.getKind() == null ? "" : " " + fold.getKind()))
        .toList();
  }

  private static String lines(int first, int last) {
    return (first + 1) + "-" + (last + 1);
  }

  /** Shows each line's tokens as {@code text:type}, with their modifiers. */
  private List<String> tokens(TextDocumentIdentifier file) {
    List<Integer> data = await(server.semanticTokensFull(new SemanticTokensParams(file))).getData();
    List<String> text = project.textOf(file.getUri()).lines().toList();
    Map<Integer, StringJoiner> lines = new TreeMap<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += NUMBERS_PER_TOKEN) {
      Iterator<Integer> token = data.listIterator(i);
      int down = token.next();
      line += down;
      column = (down == 0 ? column : 0) + token.next();
      String spelling = text.get(line).substring(column, column + token.next());
      String type = editor.legend.getTokenTypes().get(token.next());
      lines
          .computeIfAbsent(line, _ -> new StringJoiner("  "))
          .add(spelling + ":" + type + modifiers(token.next()));
    }
    return lines.values().stream().map(StringJoiner::toString).toList();
  }

  private String modifiers(int bits) {
    List<String> names = editor.legend.getTokenModifiers();
    return IntStream.range(0, names.size())
        .filter(bit -> (bits & 1 << bit) != 0)
        .mapToObj(bit -> "." + names.get(bit))
        .collect(Collectors.joining());
  }
}

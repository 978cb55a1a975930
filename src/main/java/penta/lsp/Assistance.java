package penta.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;
import penta.editor.Calls;
import penta.editor.Completion;
import penta.editor.Document;
import penta.editor.Wording;
import penta.editor.Workspace;
import penta.index.Entity;
import penta.index.Occurrence;
import penta.index.Synopsis;
import penta.pipeline.Languages;

/** Answers what is asked while typing: hover, completion and signature help. */
record Assistance(Workspace workspace, Abilities client) {
  /** Sorts the proposals as they come, when the editor's own matching sees no difference. */
  private static final int FIRST_RANK = 1_000_000;

  @Nullable Hover hover(Document document, int offset) {
    Occurrence mention = workspace.index(document).occurrenceAt(offset).orElse(null);
    if (mention == null || isSilent(mention.entity())) {
      return null;
    }
    Entity entity = mention.entity();
    String synopsis = entity.synopsis().text();
    StringJoiner text = new StringJoiner("\n\n");
    text.add(
        client.markdown()
            ? "```" + document.language().name() + "\n" + synopsis + "\n```"
            : synopsis);
    if (!entity.documentation().isEmpty()) {
      text.add(entity.documentation());
    }
    entity
        .definition()
        .map(definition -> definition.name().source())
        .filter(source -> !source.equals(document.source()))
        .map(Document::nameOf)
        .filter(file -> Languages.forFile(file).isPresent())
        .ifPresent(file -> text.add("From `" + file + "`."));
    return new Hover(markup(text.toString()), Positions.rangeOf(mention.span()));
  }

  private static boolean isSilent(Entity entity) {
    return entity.kind() == Entity.Kind.KEYWORD && entity.documentation().isEmpty();
  }

  private MarkupContent markup(String text) {
    return new MarkupContent(client.markdown() ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text);
  }

  CompletionList completion(Document document, int offset) {
    List<CompletionItem> items = new ArrayList<>();
    for (Completion.Proposal proposal : Completion.at(workspace, document, offset)) {
      CompletionItem item = itemOf(proposal);
      item.setSortText(Integer.toString(FIRST_RANK + items.size()));
      items.add(item);
    }
    return new CompletionList(false, items);
  }

  private CompletionItem itemOf(Completion.Proposal proposal) {
    Entity entity = proposal.entity();
    CompletionItem item = new CompletionItem(entity.name());
    item.setKind(kindOf(entity));
    item.setDetail(entity.synopsis().text());
    if (!entity.documentation().isEmpty()) {
      item.setDocumentation(markup(entity.documentation()));
    }
    String text = entity.name();
    if (entity.isPhrase()) {
      Wording wording = Wording.of(entity).fromFirstWord();
      item.setFilterText(wording.toString());
      item.setInsertTextFormat(
          client.snippets() ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      text = (client.snippets() ? asSnippet(wording) : wording).toString();
    }
    item.setTextEdit(Either.forLeft(new TextEdit(Positions.rangeOf(proposal.typed()), text)));
    return item;
  }

  private static Wording asSnippet(Wording wording) {
    List<String> stops = new ArrayList<>();
    for (String gap : wording.gaps()) {
      stops.add("${" + (stops.size() + 1) + ":" + escaped(gap) + "}");
    }
    return new Wording(wording.runs().stream().map(Assistance::escaped).toList(), stops);
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$").replace("}", "\\}");
  }

  private static CompletionItemKind kindOf(Entity entity) {
    return switch (entity.kind()) {
      case VARIABLE, PARAMETER -> CompletionItemKind.Variable;
      case FUNCTION -> CompletionItemKind.Function;
      case OPERATOR -> CompletionItemKind.Operator;
      case TYPE -> CompletionItemKind.Struct;
      case TYPE_PARAMETER -> CompletionItemKind.TypeParameter;
      case TAG -> CompletionItemKind.EnumMember;
      case FIELD -> CompletionItemKind.Field;
      case UNIT -> CompletionItemKind.Module;
      case KEYWORD -> CompletionItemKind.Keyword;
    };
  }

  @Nullable SignatureHelp signatureHelp(Document document, int offset) {
    List<Calls.Call> calls = Calls.at(workspace.index(document), offset);
    return calls.isEmpty()
        ? null
        : new SignatureHelp(
            calls.stream().map(this::signatureOf).toList(), 0, calls.getFirst().parameter());
  }

  private SignatureInformation signatureOf(Calls.Call call) {
    Synopsis synopsis = call.callee().synopsis();
    List<ParameterInformation> parameters = new ArrayList<>();
    for (Synopsis.Parameter place : synopsis.parameters()) {
      ParameterInformation parameter = new ParameterInformation(synopsis.textOf(place));
      if (client.labelOffsets()) {
        parameter.setLabel(Tuple.two(place.start(), place.end()));
      }
      parameters.add(parameter);
    }
    SignatureInformation signature = new SignatureInformation(synopsis.text());
    signature.setParameters(parameters);
    signature.setActiveParameter(call.parameter());
    if (!call.callee().documentation().isEmpty()) {
      signature.setDocumentation(markup(call.callee().documentation()));
    }
    return signature;
  }
}

package penta.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import penta.diagnostic.Diagnostic.Fix;
import penta.diagnostic.Diagnostic.Label;
import penta.diagnostic.Diagnostic.Severity;
import penta.editor.Workspace;
import penta.source.Source;
import penta.source.Span;

/** Turns the compiler's diagnostics into the protocol's, and their fixes into code actions. */
record Problems(Documents documents) {
  private static final String ORIGIN = "penta";

  Diagnostic convert(penta.diagnostic.Diagnostic problem) {
    StringJoiner message = new StringJoiner("\n").add(problem.title());
    if (!problem.title().contains(problem.primary().text())) {
      message.add(problem.primary().text());
    }
    problem.help().forEach(help -> message.add("help: " + help));
    DiagnosticSeverity severity =
        problem.severity() == Severity.ERROR
            ? DiagnosticSeverity.Error
            : DiagnosticSeverity.Warning;
    Diagnostic converted =
        new Diagnostic(Positions.rangeOf(problem.span()), message.toString(), severity, ORIGIN);
    List<DiagnosticRelatedInformation> related = new ArrayList<>();
    for (Label label : problem.related()) {
      documents
          .locationOf(label.span())
          .ifPresent(place -> related.add(new DiagnosticRelatedInformation(place, label.text())));
    }
    converted.setRelatedInformation(related.isEmpty() ? null : related);
    return converted;
  }

  /** Returns the fixes of the problems on the lines of a selection, and those that edit them. */
  List<CodeAction> fixes(Workspace.Report report, String uri, Span selection) {
    List<CodeAction> actions = new ArrayList<>();
    for (penta.diagnostic.Diagnostic problem : report.diagnostics()) {
      Fix fix = problem.fix().orElse(null);
      if (fix != null
          && (shareLine(problem.span(), selection) || shareLine(fix.span(), selection))) {
        CodeAction action = new CodeAction(titleOf(fix));
        action.setKind(CodeActionKind.QuickFix);
        action.setIsPreferred(true);
        action.setDiagnostics(List.of(convert(problem)));
        TextEdit edit = new TextEdit(Positions.rangeOf(fix.span()), fix.text());
        action.setEdit(new WorkspaceEdit(Map.of(uri, List.of(edit))));
        actions.add(action);
      }
    }
    return actions;
  }

  private static boolean shareLine(Span span, Span selection) {
    Source source = selection.source();
    return span.source().equals(source)
        && source.lineOf(span.start()) <= source.lineOf(selection.end())
        && source.lineOf(selection.start()) <= source.lineOf(span.end());
  }

  private static String titleOf(Fix fix) {
    String old = "`" + fix.span().text() + "`";
    String text = "`" + (fix.text().isBlank() ? fix.text() : fix.text().strip()) + "`";
    if (fix.text().isEmpty()) {
      return "Remove " + old;
    }
    return fix.span().text().isEmpty() ? "Insert " + text : "Replace " + old + " with " + text;
  }
}

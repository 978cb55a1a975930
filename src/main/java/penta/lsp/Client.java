package penta.lsp;

import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;

/** What the server tells the editor without being asked. */
public interface Client {
  @JsonNotification("textDocument/publishDiagnostics")
  void publishDiagnostics(PublishDiagnosticsParams diagnostics);

  @JsonNotification("window/showMessage")
  void showMessage(MessageParams message);
}

package penta.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import penta.source.Source;

/** Writes what an editor says to {@code penta lsp} as someone works on some programs. */
final class LspTraining {
  private static final List<String> REQUESTS =
      List.of(
          "hover",
          "completion",
          "signatureHelp",
          "definition",
          "documentHighlight",
          "rename",
          "codeAction",
          "documentSymbol",
          "foldingRange",
          "semanticTokens/full");

  private final Gson gson = new Gson();
  private final ByteArrayOutputStream session = new ByteArrayOutputStream();
  private int requests;

  private LspTraining() {}

  static byte[] session(List<Path> programs) throws IOException {
    LspTraining editor = new LspTraining();
    editor.ask("initialize", Map.of("capabilities", Map.of("textDocument", Map.of())));
    for (Path program : programs) {
      editor.edit("untitled:" + program.getFileName(), Source.read(program));
    }
    editor.ask("shutdown", Map.of());
    return editor.session.toByteArray();
  }

  private void edit(String uri, Source source) {
    Map<String, ?> document = Map.of("uri", uri, "version", 1, "text", source.text());
    Map<String, ?> position = Map.of("line", source.lineCount() / 2, "character", 0);
    Map<String, ?> range = Map.of("start", position, "end", position);
    tell("textDocument/didOpen", Map.of("textDocument", document));
    for (String request : REQUESTS) {
      ask(
          "textDocument/" + request,
          Map.of(
              "textDocument", document, "position", position, "range", range, "newName", "other"));
    }
    List<?> typo = List.of(Map.of("range", range, "text", "oops ("));
    tell("textDocument/didChange", Map.of("textDocument", document, "contentChanges", typo));
    ask("textDocument/completion", Map.of("textDocument", document, "position", position));
  }

  private void ask(String method, Map<String, ?> parameters) {
    send(Map.of("jsonrpc", "2.0", "id", ++requests, "method", method, "params", parameters));
  }

  private void tell(String method, Map<String, ?> parameters) {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
  }

  private void send(Map<String, ?> message) {
    byte[] body = gson.toJson(message).getBytes(UTF_8);
    session.writeBytes(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    session.writeBytes(body);
  }
}

package penta.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penta.cli.Cli;
import penta.cli.Host;

/** Sends bytes as a bare or careless client would. */
class ProtocolTest {
  private static final String INITIALIZE =
      "{id: 0, method: initialize, params: {capabilities: {}}}";
  private static final String SHUTDOWN = "{id: 9, method: shutdown}";
  private static final String FILE = "textDocument: {uri: 'untitled:1'}";

  private record Session(int status, List<JsonObject> received) {
    JsonObject answer(int id) {
      return received.stream()
          .filter(each -> each.has("id") && each.get("id").toString().equals("" + id))
          .findFirst()
          .orElseThrow();
    }

    String result(int id) {
      return String.valueOf(answer(id).get("result")).replace('"', '\'');
    }

    int error(int id) {
      return answer(id).getAsJsonObject("error").get("code").getAsInt();
    }

    JsonElement lastDiagnostics() {
      return received.stream().filter(each -> each.has("method")).toList().getLast().get("params");
    }
  }

  /** Takes messages in a lenient notation. One that does not start with a brace goes as it is. */
  private static Session send(List<String> options, String... messages) {
    StringBuilder input = new StringBuilder();
    for (String message : messages) {
      String body =
          message.startsWith("{")
              ? JsonParser.parseString(message.replaceFirst("\\{", "{jsonrpc: '2.0', ")).toString()
              : message;
      input
          .append("Content-Length: ")
          .append(body.getBytes(UTF_8).length)
          .append("\r\n\r\n")
          .append(body);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host =
        new Host(
            new ByteArrayInputStream(input.toString().getBytes(UTF_8)),
            out,
            err,
            Map.of(),
            Host.Kind.EMBEDDED);
    int status = new Cli(host).execute(Stream.concat(Stream.of("lsp"), options.stream()).toList());
    assertThat(err.toString(UTF_8)).isEmpty();
    return new Session(
        status,
        Stream.of(out.toString(UTF_8).split("Content-Length: \\d+\r\n\r\n", -1))
            .skip(1)
            .map(body -> JsonParser.parseString(body).getAsJsonObject())
            .toList());
  }

  private static Session send(String... messages) {
    return send(List.of(), messages);
  }

  private static String open(String language, String text) {
    return "{method: 'textDocument/didOpen', params: {textDocument: {uri: 'untitled:1', version: 1, languageId: '%s', text: '%s'}}}"
        .formatted(language, text);
  }

  private static String ask(int id, String method, int line, int character) {
    return "{id: %d, method: 'textDocument/%s', params: {%s, position: {line: %d, character: %d}}}"
        .formatted(id, method, FILE, line, character);
  }

  @Test
  void theStatusTellsWhetherThereWasAShutdown() {
    assertThat(send(INITIALIZE, SHUTDOWN, "{method: exit}").status()).isZero();
    assertThat(send(INITIALIZE, "{method: exit}").status()).isOne();
    assertThat(send().status()).isOne();
  }

  @Test
  void requestsOutOfTurnAreRefused() {
    Session session = send(ask(1, "hover", 0, 0), INITIALIZE, SHUTDOWN, ask(2, "hover", 0, 0));
    assertThat(session.error(1)).isEqualTo(ResponseErrorCode.ServerNotInitialized.getValue());
    assertThat(session.error(2)).isEqualTo(ResponseErrorCode.InvalidRequest.getValue());
  }

  @Test
  void badMessagesDoNotEndTheSession() {
    Session session =
        send(
            INITIALIZE,
            "no JSON",
            "{id: 1, method: 'textDocument/formatting', params: {}}",
            "{id: 2, method: 'textDocument/hover', params: {}}",
            "{id: 3, method: 'textDocument/rename', params: {"
                + FILE
                + ", position: {line: 0, character: 0}}}",
            "{method: 'textDocument/didChange', params: {}}",
            "{method: 'textDocument/didOpen', params: {textDocument: {uri: 'file:///a.lama'}}}",
            "{method: '$/setTrace', params: {value: off}}",
            ask(4, "hover", 0, 0),
            SHUTDOWN);
    assertThat(session.error(1)).isEqualTo(ResponseErrorCode.MethodNotFound.getValue());
    assertThat(session.error(2)).isEqualTo(ResponseErrorCode.InvalidParams.getValue());
    assertThat(session.error(3)).isEqualTo(ResponseErrorCode.InvalidParams.getValue());
    assertThat(session.result(4)).isEqualTo("null");
    assertThat(session.status()).isZero();
  }

  @Test
  void positionsCountUtf16UnitsWhateverEndsTheLines() {
    Session session =
        send(
            INITIALIZE,
            open("lama", "\uFEFFvar a = 1;\\r\\n(* \uD83D\uDE00 *) var b = a;\\rwrite (b)"),
            ask(1, "definition", 2, 7),
            ask(2, "definition", 1, 17),
            ask(3, "hover", 99, 99));
    assertThat(session.result(1)).contains("'start':{'line':1,'character':13}");
    assertThat(session.result(2)).contains("'start':{'line':0,'character':5}");
    assertThat(session.result(3)).isEqualTo("null");
  }

  @Test
  void changesApplyInOrderAndDiagnosticsNameTheirVersion() {
    String changes =
        "[{text: 'print a;'}, {range: {start: {line: 0, character: 0}, end: {line: 0, character:"
            + " 0}}, text: 'a = 1;'}]";
    Session session =
        send(
            INITIALIZE,
            open("langlang", "nonsense"),
            "{method: 'textDocument/didChange', params: {textDocument: {uri: 'untitled:1', version:"
                + " 7}, contentChanges: "
                + changes
                + "}}");
    assertThat(session.lastDiagnostics())
        .isEqualTo(JsonParser.parseString("{uri: 'untitled:1', diagnostics: [], version: 7}"));
  }

  @Test
  void aBareClientGetsFlatSymbolsAndNoSnippets() {
    Session session =
        send(
            INITIALIZE,
            open("fortyone", "Define a number called _n. Tell"),
            "{id: 1, method: 'textDocument/documentSymbol', params: {" + FILE + "}}",
            ask(2, "completion", 0, 31),
            ask(3, "signatureHelp", 0, 31));
    assertThat(session.result(1)).contains("'name':'_n'", "'location':{'uri':'untitled:1'");
    assertThat(session.result(2)).contains("'newText':'Tell me what _value is'");
    assertThat(session.result(3)).contains("'parameters':[{'label':'_value'}]");
  }

  @Test
  void tokensCanBeAskedForARange() {
    String range = "range: {start: {line: 1, character: 0}, end: {line: 1, character: 5}}";
    Session session =
        send(
            INITIALIZE,
            open("langlang", "print 1;\\nprint 2;"),
            "{id: 1, method: 'textDocument/semanticTokens/range', params: {"
                + FILE
                + ", "
                + range
                + "}}");
    assertThat(session.result(1)).isEqualTo("{'data':[1,0,5,0,0]}");
  }

  @Test
  void theCommandLineGivesDefaults() {
    Session session =
        send(
            List.of("--stdio", "--lang", "lama", "--std", "1.30"),
            INITIALIZE,
            open("plaintext", "let x = 1 in x"));
    assertThat(session.lastDiagnostics().toString()).contains("\"diagnostics\":[]");
  }

  @ParameterizedTest
  @CsvSource({
    "file:///a%20b/c%2B%2B.41%2b%2b, /a b/c++.41++",
    "file:///a b/x.41++, /a b/x.41++",
    "file:/100%/x, /100%/x",
    "FILE://localhost/a/../b%23, /b#",
    "file://server/share,",
    "file:///a%00,",
    "untitled:Untitled-1,"
  })
  void urisAreReadLeniently(String uri, String path) {
    assertThat(Uris.pathOf(uri).map(Path::toString)).isEqualTo(Optional.ofNullable(path));
  }
}

package penta.dap;

import static org.assertj.core.api.Assertions.assertThat;
import static penta.dap.Client.bodyOf;
import static penta.dap.Client.listOf;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a session file cannot say: how clients differ, and how they misbehave. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProtocolTest {
  private static final Map<String, Integer> THREAD = Map.of("threadId", 1);

  @TempDir private Path folder;
  private Client client;

  @BeforeEach
  void connect() throws IOException {
    client = new Client();
  }

  @AfterEach
  void hangUp() throws IOException {
    client.close();
  }

  @Test
  void placesAreCountedAndNamedAsTheClientAsks() throws IOException {
    Path program = write("two words.cll", "x = 1;\ny = '😀' ^ (string)(1 / (x - 1));\n");
    String uri = program.toUri().toString();
    client.initialize(
        Map.of("linesStartAt1", false, "columnsStartAt1", false, "pathFormat", "uri"));
    assertThat(breakAt(uri, 1).get("line").getAsInt()).isEqualTo(1);
    start(Map.of("program", uri));
    await("stopped");
    client.ask("continue", THREAD);
    await("stopped");

    JsonObject frame = topFrame();
    assertThat(frame.getAsJsonObject("source").get("path").getAsString()).isEqualTo(uri);
    assertThat(frame.get("line").getAsInt()).isEqualTo(1);
    assertThat(frame.get("column").getAsInt())
        .isEqualTo(Files.readAllLines(program).get(1).indexOf('/'));
  }

  @Test
  void breakpointsAndConfigurationMayComeBeforeTheLaunchAndByAnotherPath() throws IOException {
    Path program = write("a.lama", "write (1);\n\nwrite (2)\n");
    Path link = Files.createSymbolicLink(folder.resolve("link.lama"), program);
    client.initialize(Map.of());
    assertThat(breakAt(link.toString(), 2).get("line").getAsInt()).isEqualTo(3);
    client.ask("configurationDone", Map.of());
    client.ask("launch", Map.of("program", program.toString()));

    assertThat(await("stopped").get("reason").getAsString()).isEqualTo("breakpoint");
    assertThat(topFrame().get("line").getAsInt()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stopOnEntry", "noDebug"})
  void disconnectingEndsTheProgramAndTheAdapter(String option) throws IOException {
    Path program = write("a.lama", "while true do write (1) od");
    client.initialize(Map.of());
    start(Map.of("program", program.toString(), option, true));
    client.nextEvent();

    client.ask("disconnect", Map.of());
    client.awaitExit();
    assertThat(await("exited").get("exitCode").getAsInt()).isEqualTo(130);
  }

  @Test
  void badMessagesDoNotEndTheSession() throws IOException {
    client.initialize(Map.of());
    client.send("{\"seq\": 0, \"type\": \"request\", \"command\"");
    assertThat(refusal("dance", Map.of())).isEqualTo("this request is not supported");
    assertThat(refusal("stepBack", THREAD)).isEqualTo("this request is not supported");
    assertThat(refusal("attach", Map.of())).isEqualTo("this request is not supported");
    assertThat(refusal("launch", Map.of())).isEqualTo("`program` must name the file to run");
    assertThat(refusal("launch", null)).isEqualTo("the request lacks its `arguments`");
    assertThat(refusal("launch", Map.of("program", "a\0.lama"))).contains("not a valid file name");
    assertThat(refusal("setBreakpoints", Map.of())).isEqualTo("the request lacks its `source`");
    assertThat(refusal("scopes", Map.of("frameId", "top"))).isNotEmpty();

    start(Map.of("program", write("a.lama", "write (1)").toString(), "stopOnEntry", true));
    await("stopped");
    assertThat(refusal("scopes", Map.of("frameId", 2))).contains("no frame");
    assertThat(refusal("variables", Map.of("variablesReference", 9))).contains("no variables");
    assertThat(topFrame().get("name").getAsString()).isEqualTo("<top level>");
  }

  @Test
  void aCharacterThatIsPrintedInTwoHalvesArrivesWhole() throws IOException {
    Path program =
        write("a.lama", "var s = \"é\";\nprintf (\"%c\", s [0]);\nprintf (\"%c\", s [1])");
    client.initialize(Map.of());
    breakAt(program.toString(), 3);
    start(Map.of("program", program.toString()));
    assertThat(client.nextEvent().get("event").getAsString()).isEqualTo("stopped");
    client.ask("continue", THREAD);

    assertThat(await("output").get("output").getAsString()).isEqualTo("é");
  }

  @Test
  void aClientThatDoesNotPageReachesEveryElementThroughRanges() throws IOException {
    stopAtTheFailureOf(
        "a.lama", "var a = makeArray (3000000);\na [2001002] := 7;\nfailure (\"end\")");

    JsonObject element = partOf(partOf(partOf(evaluate("a"), 2), 1), 2);
    assertThat(element.get("value").getAsString()).isEqualTo("7");
    assertThat(element.get("evaluateName").getAsString()).isEqualTo("a[2001002]");
  }

  @Test
  void hugeValuesAreShownWithoutBeingWorkedOut() throws IOException {
    String doubling = "s = s ^ s;\n".repeat(29);
    stopAtTheFailureOf("a.cll", "s = 'ab';\n" + doubling + "n = 1 / (ssize(s) * 0);");

    assertThat(evaluate("s").get("result").getAsString()).startsWith("'abab").endsWith("...");
  }

  @Test
  void aLanguageThatIsTooHardToListIsLeftOpen() throws IOException {
    String counting = "((\"a\" ^ 100003)*) I ((\"a\" ^ 100019)*)";
    stopAtTheFailureOf("a.spl", "x = " + counting + ";\nprint \"a\"*;");

    assertThat(evaluate("x").get("result").getAsString()).isEqualTo("{:, ...}");
  }

  @Test
  void theConfigurationInTheManualLaunches() throws IOException {
    String page = Files.readString(Path.of("docs/debugging.md"));
    String block = page.split("```jsonc\n", -1)[1].split("```", -1)[0];
    String workspace = Path.of("").toAbsolutePath().toString();
    client.initialize(Map.of());
    start(JsonParser.parseString(block.replace("${workspaceFolder}", workspace)));

    assertThat(await("stopped").get("reason").getAsString()).isEqualTo("entry");
    client.ask("continue", THREAD);
    assertThat(await("exited").get("exitCode").getAsInt()).isZero();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void start(Object launch) {
    client.ask("launch", launch);
    client.ask("configurationDone", Map.of());
  }

  private void stopAtTheFailureOf(String name, String text) throws IOException {
    client.initialize(Map.of());
    start(Map.of("program", write(name, text).toString()));
    assertThat(await("stopped").get("reason").getAsString()).isEqualTo("exception");
  }

  private JsonObject breakAt(String path, int line) {
    var request =
        Map.of("source", Map.of("path", path), "breakpoints", List.of(Map.of("line", line)));
    return listOf(client.ask("setBreakpoints", request), "breakpoints").getFirst();
  }

  private JsonObject await(String name) {
    JsonObject event = client.nextEvent();
    while (!event.get("event").getAsString().equals(name)) {
      assertThat(event.get("event").getAsString()).isNotEqualTo("terminated");
      event = client.nextEvent();
    }
    return bodyOf(event);
  }

  private JsonObject topFrame() {
    return listOf(client.ask("stackTrace", THREAD), "stackFrames").getFirst();
  }

  private JsonObject evaluate(String expression) {
    return client.ask("evaluate", Map.of("expression", expression));
  }

  private JsonObject partOf(JsonObject owner, int position) {
    var request = Map.of("variablesReference", owner.get("variablesReference"));
    return listOf(client.ask("variables", request), "variables").get(position);
  }

  private String refusal(String command, Object arguments) {
    JsonObject response = client.request(command, arguments);
    assertThat(response.get("success").getAsBoolean()).isFalse();
    return response.get("message").getAsString();
  }
}

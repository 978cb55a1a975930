package penta.dap;

import static org.assertj.core.api.Assertions.assertThat;
import static penta.dap.Client.bodyOf;
import static penta.dap.Client.listOf;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Carries out the commands of a session file, and writes down what the adapter answers. The README
 * beside those files lists the commands.
 */
final class Transcript {
  static final String PROMPT = "> ";

  private static final Map<String, Integer> THREAD = Map.of("threadId", 1);

  private final Client client;
  private final Path folder;
  private final StringBuilder text = new StringBuilder();
  private int frame = 1;
  private boolean isLaunched;

  Transcript(Client client, Path folder) {
    this.client = client;
    this.folder = folder.toAbsolutePath();
  }

  String play(List<String> lines) {
    client.initialize(Map.of("adapterID", "penta"));
    for (String line : lines) {
      if (line.startsWith(PROMPT)) {
        write(line);
        String[] words = line.substring(PROMPT.length()).split(" ", 2);
        perform(words[0], words.length > 1 ? words[1] : "");
      } else if (line.isEmpty() || line.startsWith("#")) {
        write(line);
      }
    }
    return text.toString().replace(folder + File.separator, "");
  }

  private void perform(String command, String operand) {
    switch (command) {
      case "launch" -> launch(operand.split(" ", 2));
      case "break" -> breakAt(operand.split(" ", -1));
      case "function" -> breakIn(operand);
      case "start" -> start();
      case "continue", "next", "stepIn", "stepOut", "terminate" -> move(command);
      case "interrupt" -> interrupt(operand);
      case "stack" -> stack(operand);
      case "frame" -> frame = frames(Integer.parseInt(operand), 1).getFirst().get("id").getAsInt();
      case "scopes" -> scopes();
      case "hover" -> hover(operand, value -> write(describe(operand, value, "result")));
      case "open" -> open(operand.split(" @", -1));
      case "error" -> attempt("exceptionInfo", THREAD, info -> write(string(info, "description")));
      default -> throw new IllegalArgumentException("unknown command " + command);
    }
  }

  private void launch(String[] programAndOptions) {
    JsonObject arguments =
        JsonParser.parseString(programAndOptions.length > 1 ? programAndOptions[1] : "{}")
            .getAsJsonObject();
    arguments.addProperty("program", programAndOptions[0]);
    arguments.addProperty("cwd", folder.toString());
    attempt("launch", arguments, _ -> isLaunched = true);
    // What follows from a request has been sent by the time that the next is answered.
    client.ask("threads", Map.of());
    while (client.hasEvent()) {
      show(client.nextEvent());
    }
  }

  private void breakAt(String[] fileAndLines) {
    var lines =
        Arrays.stream(fileAndLines)
            .skip(1)
            .map(line -> Map.of("line", Integer.valueOf(line)))
            .toList();
    var source = Map.of("path", folder.resolve(fileAndLines[0]).toString());
    attempt(
        "setBreakpoints", Map.of("source", source, "breakpoints", lines), this::showBreakpoints);
  }

  private void breakIn(String names) {
    var functions =
        Arrays.stream(names.split(", "))
            .filter(name -> !name.isEmpty())
            .map(name -> Map.of("name", name))
            .toList();
    attempt("setFunctionBreakpoints", Map.of("breakpoints", functions), this::showBreakpoints);
  }

  private void showBreakpoints(JsonObject body) {
    listOf(body, "breakpoints").forEach(this::showBreakpoint);
  }

  private void showBreakpoint(JsonObject breakpoint) {
    boolean holds = breakpoint.get("verified").getAsBoolean();
    write(
        "breakpoint "
            + breakpoint.get("id")
            + ": "
            + (holds ? place(breakpoint) : string(breakpoint, "message")));
  }

  private void start() {
    assertThat(isLaunched).as("a program is launched in:%n%s", text).isTrue();
    move("configurationDone");
  }

  private void move(String request) {
    attempt(request, THREAD, _ -> awaitRest(true));
  }

  /** Lets the program run until it prints, and then makes a request of it. */
  private void interrupt(String request) {
    client.ask("continue", THREAD);
    write("running, and sends " + string(client.nextEvent(), "event"));
    attempt(request, THREAD, _ -> awaitRest(false));
  }

  /** Where a program is interrupted, and how much it has printed by then, is left to chance. */
  private void awaitRest(boolean isRepeatable) {
    frame = 1;
    String name;
    do {
      JsonObject event = client.nextEvent();
      name = string(event, "event");
      if (isRepeatable || !name.equals("output")) {
        show(event);
      }
    } while (!name.equals("stopped") && !name.equals("terminated"));
  }

  private void show(JsonObject event) {
    JsonObject body = bodyOf(event);
    switch (string(event, "event")) {
      case "output" ->
          string(body, "output")
              .lines()
              .forEach(line -> write((string(body, "category") + "| " + line).strip()));
      case "breakpoint" -> showBreakpoint(body.getAsJsonObject("breakpoint"));
      case "exited" -> write("exited with " + body.get("exitCode"));
      case "stopped" -> showStop(body);
      default -> write(string(event, "event"));
    }
  }

  private void showStop(JsonObject stop) {
    StringBuilder line = new StringBuilder(string(stop, "reason"));
    stop.getAsJsonArray("hitBreakpointIds").forEach(id -> line.append(' ').append(id));
    line.append(' ').append(describeFrame(frames(0, 1).getFirst()));
    write(stop.has("text") ? line + ": " + string(stop, "text") : line.toString());
  }

  private void stack(String page) {
    int[] bounds =
        Arrays.stream((page.isEmpty() ? "0 0" : page).split(" "))
            .mapToInt(Integer::parseInt)
            .toArray();
    attempt(
        "stackTrace",
        Map.of("threadId", 1, "startFrame", bounds[0], "levels", bounds[1]),
        body -> {
          listOf(body, "stackFrames")
              .forEach(each -> write(describeFrame(each) + ":" + each.get("column")));
          if (!page.isEmpty()) {
            write("of " + body.get("totalFrames"));
          }
        });
  }

  private List<JsonObject> frames(int start, int count) {
    var page = Map.of("threadId", 1, "startFrame", start, "levels", count);
    return listOf(client.ask("stackTrace", page), "stackFrames");
  }

  private void scopes() {
    for (JsonObject scope : listOf(client.ask("scopes", Map.of("frameId", frame)), "scopes")) {
      write(string(scope, "name"));
      list(Map.of("variablesReference", scope.get("variablesReference")));
    }
  }

  private void hover(String expression, Consumer<JsonObject> then) {
    attempt(
        "evaluate", Map.of("expression", expression, "frameId", frame, "context", "hover"), then);
  }

  private void open(String[] pathAndPage) {
    hover(
        pathAndPage[0],
        value -> {
          JsonElement reference = value.get("variablesReference");
          if (pathAndPage.length == 1) {
            list(Map.of("variablesReference", reference));
            return;
          }
          int start = Integer.parseInt(pathAndPage[1]);
          int count = Integer.parseInt(pathAndPage[2]);
          list(
              Map.of(
                  "variablesReference",
                  reference,
                  "filter",
                  "indexed",
                  "start",
                  start,
                  "count",
                  count));
          write("of " + value.get("indexedVariables"));
        });
  }

  private void list(Map<String, ?> request) {
    for (JsonObject variable : listOf(client.ask("variables", request), "variables")) {
      write("  " + describe(string(variable, "name"), variable, "value"));
    }
  }

  private static String describe(String name, JsonObject value, String textField) {
    String type = value.has("type") ? ": " + string(value, "type") : "";
    boolean opens = value.get("variablesReference").getAsInt() > 0;
    return (name + type + " = " + string(value, textField)).strip() + (opens ? " +" : "");
  }

  private static String describeFrame(JsonObject described) {
    return "in " + string(described, "name") + " at " + place(described);
  }

  private static String place(JsonObject owner) {
    return string(owner.getAsJsonObject("source"), "path") + ":" + owner.get("line");
  }

  private void attempt(String command, Object arguments, Consumer<JsonObject> then) {
    JsonObject response = client.request(command, arguments);
    if (response.get("success").getAsBoolean()) {
      then.accept(bodyOf(response));
    } else {
      write("refused: " + string(response, "message"));
    }
  }

  private static String string(JsonObject owner, String name) {
    return owner.get(name).getAsString();
  }

  private void write(String line) {
    text.append(line).append('\n');
  }
}

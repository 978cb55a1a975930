package penta.dap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static penta.dap.Client.bodyOf;
import static penta.dap.Client.listOf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import penta.pipeline.Languages;

/**
 * A program does the same under the debugger, however much of it is looked at. Plays the examples,
 * or the folders that {@code -Dcases} names.
 */
class ObservedProgramsTest {
  private static final int STEPS = 60;

  /** Everything is looked at on every so many steps, and at a failure. */
  private static final int STEPS_BETWEEN_LOOKS = 6;

  private static final int LEVELS_OPENED = 3;
  private static final int PARTS_OPENED = 3;

  @TestFactory
  List<DynamicTest> lookingChangesNothing(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String folder : System.getProperty("cases", "examples").split(",", -1)) {
      try (Stream<Path> files = Files.walk(Path.of(folder).toAbsolutePath())) {
        files
            .filter(ObservedProgramsTest::runs)
            .sorted()
            .forEach(
                file ->
                    tests.add(
                        dynamicTest(
                            file.toString(),
                            () ->
                                assertTimeoutPreemptively(
                                    SessionsTest.PATIENCE, () -> observe(file, scratch)))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static boolean runs(Path file) {
    return Languages.forFile(file.toString()).isPresent()
        && (Files.exists(sibling(file, ".out")) || read(file, ".fail").startsWith("run"))
        && !read(file, ".fail").startsWith("compile");
  }

  private static void observe(Path program, Path directory) throws IOException {
    try (Client client = new Client()) {
      client.initialize(Map.of());
      client.ask("launch", launchOf(program, directory));
      client.ask("configurationDone", Map.of());
      StringBuilder output = new StringBuilder();
      int status = followToTheEnd(client, output);
      assertThat(output.toString()).isEqualTo(read(program, ".out"));
      assertThat(status).isEqualTo(read(program, ".fail").isEmpty() ? 0 : 255);
    }
  }

  private static Map<String, Object> launchOf(Path program, Path directory) {
    Map<String, Object> launch = new HashMap<>();
    launch.put("program", program.toString());
    launch.put("cwd", directory.toString());
    launch.put("stopOnEntry", true);
    if (Files.exists(sibling(program, ".in"))) {
      launch.put("input", sibling(program, ".in").toString());
    }
    if (program.toString().contains("lama-1.30")) {
      launch.put("std", "1.30");
    }
    return launch;
  }

  private static int followToTheEnd(Client client, StringBuilder output) {
    int steps = 0;
    while (true) {
      JsonObject event = client.nextEvent();
      JsonObject body = bodyOf(event);
      String name = event.get("event").getAsString();
      if (name.equals("exited")) {
        return body.get("exitCode").getAsInt();
      } else if (name.equals("stopped")) {
        if (++steps % STEPS_BETWEEN_LOOKS == 0 || body.has("text")) {
          lookAround(client);
        }
        client.ask(steps < STEPS ? "stepIn" : "continue", Map.of("threadId", 1));
      } else if (body.get("category").getAsString().equals("stdout")) {
        output.append(body.get("output").getAsString());
      }
    }
  }

  private static void lookAround(Client client) {
    JsonObject stack = client.ask("stackTrace", Map.of("threadId", 1, "levels", 2));
    for (JsonObject frame : listOf(stack, "stackFrames")) {
      JsonObject scopes = client.ask("scopes", Map.of("frameId", frame.get("id")));
      listOf(scopes, "scopes").forEach(scope -> open(client, scope, 0));
    }
  }

  private static void open(Client client, JsonObject owner, int level) {
    int reference = owner.get("variablesReference").getAsInt();
    if (reference > 0 && level < LEVELS_OPENED) {
      var page = Map.of("variablesReference", reference, "count", level == 0 ? 0 : PARTS_OPENED);
      for (JsonObject part : listOf(client.ask("variables", page), "variables")) {
        assertThat(part.get("value").getAsString()).isNotEmpty().doesNotContain("\n");
        open(client, part, level + 1);
      }
    }
  }

  private static String read(Path program, String extension) {
    try {
      Path file = sibling(program, extension);
      return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException problem) {
      throw new AssertionError(problem);
    }
  }

  private static Path sibling(Path program, String extension) {
    String name = program.toString();
    return Path.of(name.substring(0, name.lastIndexOf('.')) + extension);
  }
}

package penta.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import penta.cli.Host;

/** Plays a session with the language server. {@code src/test/resources/lsp} gives the format. */
public final class Transcript {
  private static final String STEP = "=== ";

  private Transcript() {}

  /**
   * Compares the answers with those recorded. The server is a command that gives an exit status.
   */
  public static void verify(Path transcript, Path temporary, ToIntFunction<Host> server)
      throws IOException {
    Path folder = Files.createDirectory(temporary.resolve("C++ 100% " + transcript.getFileName()));
    String recorded = Files.readString(transcript);
    StringBuilder played = new StringBuilder();
    try (Editor editor = new Editor(folder, temporary.resolve("cache"), server)) {
      Project project = new Project(folder, editor);
      for (String step : recorded.split("(?m)^(?=" + STEP + ")", -1)) {
        played.append(play(step, editor, project));
      }
    }
    if (Boolean.getBoolean("record")) {
      Files.writeString(transcript, played);
    } else {
      assertThat(played.toString()).isEqualTo(recorded);
    }
  }

  /** Carries out a step, and returns it with the server's answer if it is a question. */
  private static String play(String step, Editor editor, Project project) throws IOException {
    String heading = step.substring(0, step.indexOf('\n') + 1);
    String body = step.substring(heading.length());
    String[] words = Arrays.copyOf(heading.substring(STEP.length()).strip().split(" ", 3), 3);
    switch (words[0]) {
      case "note" -> {}
      case "save" -> project.save(words[1], body);
      case "type" -> project.type(words[1], body);
      case "close" -> project.close(words[1]);
      case "configure" ->
          editor
              .server
              .getWorkspaceService()
              .didChangeConfiguration(
                  new DidChangeConfigurationParams(JsonParser.parseString(body)));
      default -> {
        List<String> answer =
            new Questions(editor, project)
                .ask(words[0], words[1], Objects.requireNonNullElse(words[2], ""));
        return heading + answer.stream().map(line -> line + "\n").collect(Collectors.joining());
      }
    }
    return step;
  }
}

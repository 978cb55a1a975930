package penta.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Plays the sessions in {@code src/test/resources/lsp}, whose README gives their format. */
class TranscriptsTest {
  private static final Path TRANSCRIPTS = Path.of("src/test/resources/lsp");
  private static final String STEP = "=== ";

  @TestFactory
  Stream<DynamicTest> theServerAnswersAsRecorded(@TempDir Path temporary) throws IOException {
    try (Stream<Path> files = Files.list(TRANSCRIPTS)) {
      return files.filter(file -> file.toString().endsWith(".txt")).sorted().toList().stream()
          .map(file -> dynamicTest(file.getFileName().toString(), () -> play(file, temporary)));
    }
  }

  private static void play(Path transcript, Path temporary) throws IOException {
    Path folder = Files.createDirectory(temporary.resolve("C++ 100% " + transcript.getFileName()));
    String recorded = Files.readString(transcript);
    StringBuilder played = new StringBuilder();
    try (Editor editor = new Editor(folder, temporary.resolve("cache"))) {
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

package penta.dap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays the debugging sessions in {@code src/test/resources/debugging}. */
class SessionsTest {
  /** Only there to turn a hang into a failure. */
  static final Duration PATIENCE = Duration.ofMinutes(5);

  static final Path SESSIONS = Path.of("src/test/resources/debugging");

  @TestFactory
  List<DynamicTest> sessionsGoAsRecorded() throws IOException {
    try (Stream<Path> files = Files.walk(SESSIONS)) {
      List<DynamicTest> tests =
          files
              .filter(file -> file.toString().endsWith(".session"))
              .sorted()
              .map(
                  file ->
                      dynamicTest(
                          SESSIONS.relativize(file).toString(),
                          () -> assertTimeoutPreemptively(PATIENCE, () -> replay(file))))
              .toList();
      assertThat(tests).isNotEmpty();
      return tests;
    }
  }

  private static void replay(Path file) throws IOException {
    String recorded = Files.readString(file);
    String played;
    try (Client client = new Client()) {
      played = new Transcript(client, file.getParent()).play(recorded.lines().toList());
    }
    if (Boolean.getBoolean("record")) {
      Files.writeString(file, played);
    } else {
      assertThat(played).isEqualTo(recorded);
    }
  }
}

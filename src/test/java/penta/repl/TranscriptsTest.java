package penta.repl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Plays the recorded sessions, and those of the manual, through a pipe. */
class TranscriptsTest {
  private static final Pattern BLOCK =
      Pattern.compile("^```repl\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

  @TestFactory
  List<DynamicTest> sessionsGoAsRecorded() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/repl"))) {
      return files
          .filter(file -> file.toString().endsWith(".txt"))
          .sorted()
          .map(file -> dynamicTest(file.toString(), () -> verify(Files.readString(file))))
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> theManualShowsWhatHappens() throws IOException {
    List<DynamicTest> tests =
        BLOCK
            .matcher(Files.readString(Path.of("docs/repl.md")))
            .results()
            .map(block -> block.group(1))
            .map(text -> dynamicTest(text.lines().findFirst().orElseThrow(), () -> verify(text)))
            .toList();
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void verify(String transcript) {
    assertThat(Transcript.replay(transcript)).isEqualTo(transcript);
  }
}

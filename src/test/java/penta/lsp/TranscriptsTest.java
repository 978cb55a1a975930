package penta.lsp;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import penta.cli.Cli;

/** Plays the sessions in {@code src/test/resources/lsp}, whose README gives their format. */
class TranscriptsTest {
  private static final Path TRANSCRIPTS = Path.of("src/test/resources/lsp");

  @TestFactory
  Stream<DynamicTest> theServerAnswersAsRecorded(@TempDir Path temporary) throws IOException {
    try (Stream<Path> files = Files.list(TRANSCRIPTS)) {
      return files.filter(file -> file.toString().endsWith(".txt")).sorted().toList().stream()
          .map(file -> dynamicTest(file.getFileName().toString(), () -> play(file, temporary)));
    }
  }

  private static void play(Path transcript, Path temporary) throws IOException {
    Transcript.verify(transcript, temporary, host -> new Cli(host).execute(List.of("lsp")));
  }
}

package penta.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir private Path folder;

  @Test
  void replacesAFileAndLeavesNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    WholeFile.writeProgram(file, NEW);
    assertThat(file).hasContent("new").isExecutable();
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void keepsTheOldFileWhenWritingFails() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    WholeFile.Writer halfway =
        draft -> {
          Files.writeString(draft, "ne");
          throw new IOException("No space left on device");
        };
    assertThatIOException().isThrownBy(() -> WholeFile.writeProgram(file, halfway));
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void problemsAreNamed() {
    assertThat(reasonForWriting(folder)).isEqualTo("it is a folder");
    assertThat(reasonForWriting(folder.resolve("no/a"))).isEqualTo("there is no such folder");
  }

  private static String reasonForWriting(Path file) {
    return FileProblems.reason(file, catchIOException(() -> WholeFile.write(file, NEW)));
  }
}

package penta.lang.lama.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static penta.lang.lama.runtime.Runs.run;
import static penta.lang.lama.runtime.Runs.string;
import static penta.lang.lama.runtime.Runs.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penta.runtime.Failure;

class FileAccessTest {
  private static final Object[] NO_ARGUMENTS = {};

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"w, new", "wb+, new", "a, old textnew", "a+b, old textnew", "r+, new text"})
  void writesAsItsModeSaysAndIsFlushedAtExit(String mode, String contents) throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "old text");

    run(() -> openAndWrite(file, mode));

    assertThat(file).hasContent(contents);
  }

  @Test
  void isFlushedAfterAFailure() {
    Path file = folder.resolve("f");

    assertThatThrownBy(() -> run(() -> Structures.length(openAndWrite(file, "w"))))
        .isInstanceOf(Failure.class);

    assertThat(file).hasContent("new");
  }

  @ParameterizedTest
  @CsvSource({
    "absent, r, No such file or directory",
    "absent, r+, No such file or directory",
    "absent/f, w, No such file or directory",
    "., w, Is a directory",
    "f, rw, Invalid argument",
    "f, '', Invalid argument"
  })
  void saysWhyItCannotOpen(String name, String mode, String reason) {
    Path file = folder.resolve(name);

    assertThatThrownBy(() -> run(() -> openAndWrite(file, mode)))
        .hasMessage("fopen (\"%s\", \"%s\"): %s", file, mode, reason);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void readsBackEveryByte() {
    byte[] name = string(folder.resolve("f").toString());
    byte[] contents = {0, -1, '\r', '\n'};

    Object read =
        Runs.run(
            () -> {
              FileAccess.fwrite(name, string("longer than the next contents"));
              FileAccess.fwrite(name, contents);
              return FileAccess.fread(name);
            });

    assertThat(text(read)).isEqualTo(text(contents));
    assertThat(Runs.run(() -> FileAccess.fexists(name))).isTrue();
    assertThat(Runs.run(() -> FileAccess.fexists(string(folder.toString())))).isTrue();
    assertThat(Runs.run(() -> FileAccess.fexists(string("")))).isFalse();
  }

  private static Object openAndWrite(Path path, String mode) {
    Object file = FileAccess.fopen(string(path.toString()), string(mode));
    FileAccess.fprintf(file, string("new"), NO_ARGUMENTS);
    return file;
  }
}

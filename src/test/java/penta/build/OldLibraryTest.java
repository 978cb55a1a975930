package penta.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OldLibraryTest {
  @Test
  void everyCopyIsForJava8AndVerifies(@TempDir Path folder) throws IOException {
    OldLibrary.copy(getClass().getClassLoader(), "picocli/CommandLine.class", folder);
    try (Stream<Path> files = Files.list(folder.resolve("picocli"))) {
      List<Path> copies = files.toList();
      assertThat(copies).contains(folder.resolve("picocli/CommandLine.class"));
      for (Path copy : copies) {
        ClassModel model = ClassFile.of().parse(copy);
        assertThat(model.majorVersion()).isEqualTo(ClassFile.JAVA_8_VERSION);
        assertThat(ClassFile.of().verify(model)).isEmpty();
      }
    }
  }
}

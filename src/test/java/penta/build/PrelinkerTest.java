package penta.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrelinkerTest {
  private final Prelinker prelinker = new Prelinker(Sites.class.getClassLoader());

  @TempDir private Path folder;

  @BeforeEach
  void rewriteCopyOfSites() throws IOException {
    Files.createDirectories(fileOf(Sites.class).getParent());
    for (Class<?> type : Sites.class.getNestMembers()) {
      try (InputStream in = type.getResourceAsStream(fileOf(type).getFileName().toString())) {
        Files.copy(in, fileOf(type));
      }
    }
    prelinker.rewriteFolder(folder);
  }

  @Test
  void rewrittenClassesGiveTheSameAnswers() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Object rewritten = loader.loadClass(Sites.class.getName()).getConstructor().newInstance();
      assertThat(((Supplier<?>) rewritten).get()).isEqualTo(new Sites().get());
    }
  }

  @Test
  void onlyLambdasToStringAndTheSwitchOnNumbersStayDynamic() throws IOException {
    assertThat(dynamicSitesIn(Sites.Shape.class)).isEmpty();
    assertThat(dynamicSitesIn(Sites.Numbers.class)).containsExactly("toString");
    assertThat(dynamicSitesIn(Sites.class))
        .containsOnlyOnce("typeSwitch")
        .doesNotContain("enumSwitch");
  }

  @Test
  void secondRewriteFindsNothingToDo() throws IOException {
    for (Class<?> type : Sites.class.getNestMembers()) {
      assertThat(prelinker.rewrite(Files.readAllBytes(fileOf(type)))).isEmpty();
    }
  }

  private List<String> dynamicSitesIn(Class<?> type) throws IOException {
    return ClassFile.of().parse(fileOf(type)).methods().stream()
        .flatMap(method -> method.code().stream())
        .flatMap(code -> code.elementStream())
        .filter(InvokeDynamicInstruction.class::isInstance)
        .map(site -> ((InvokeDynamicInstruction) site).name().stringValue())
        .toList();
  }

  private Path fileOf(Class<?> type) {
    return folder.resolve(type.getName().replace('.', '/') + ".class");
  }
}

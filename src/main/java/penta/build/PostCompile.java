package penta.build;

import java.io.IOException;
import java.nio.file.Path;
import penta.lang.Language;
import penta.pipeline.Languages;

/** Completes the folder of compiled classes. Maven runs it after javac and before the tests. */
public final class PostCompile {
  private PostCompile() {}

  /** Takes one argument: the folder, which must also be on the class path. */
  public static void main(String[] arguments) throws IOException {
    Path classes = Path.of(arguments[0]);
    new Prelinker(ClassLoader.getSystemClassLoader()).rewriteFolder(classes);
    OldLibrary.copy(ClassLoader.getSystemClassLoader(), "picocli/CommandLine.class", classes);
    for (Language language : Languages.all()) {
      new LibraryWriter(classes).write(language);
    }
  }
}

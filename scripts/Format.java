import com.google.googlejavaformat.java.GoogleJavaFormatToolProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs google-java-format on every Java file of the project, to {@code check} or {@code apply}. */
final class Format {
  private Format() {}

  public static void main(String[] arguments) throws IOException {
    boolean apply = arguments[0].equals("apply");
    List<String> command =
        new ArrayList<>(
            apply ? List.of("--replace") : List.of("--dry-run", "--set-exit-if-changed"));
    command.addAll(javaFilesIn("src"));
    command.addAll(javaFilesIn("scripts"));
    int status =
        new GoogleJavaFormatToolProvider()
            .run(System.out, System.err, command.toArray(String[]::new));
    if (status != 0 && !apply) {
      System.err.println("The files above are not formatted. Run: mvn -Dformat validate");
    }
    System.exit(status);
  }

  private static List<String> javaFilesIn(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.map(Path::toString).filter(name -> name.endsWith(".java")).sorted().toList();
    }
  }
}

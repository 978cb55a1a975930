package penta.lamac;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.cli.CCompilers;
import penta.cli.Host;
import penta.cli.UsageException;
import penta.lamac.link.UnitSearch;
import penta.lang.lama.runtime.Standard;
import penta.pipeline.NativeCompiler;

/** What an option can say, or else an environment variable, so that a Makefile needs no edit. */
record Settings(CommandLine line, Host host, Path workingFolder) {
  private static final String STANDARD_VARIABLE = "LAMA_STD";
  private static final String BACKEND_VARIABLE = "LAMAC_BACKEND";
  private static final String LIBRARY_VARIABLE = "LAMA";

  Standard standard() {
    Optional<String> number = line.last(Option.STANDARD).or(() -> host.variable(STANDARD_VARIABLE));
    if (number.isEmpty()) {
      return Standard.V1_10;
    }
    String where = line.has(Option.STANDARD) ? "" : " in " + STANDARD_VARIABLE;
    String title = "unknown standard `" + number.get() + "`" + where;
    return Standard.numbered(number.get())
        .orElseThrow(() -> new UsageException(title, "choose 1.10 or 1.30"));
  }

  /** Returns nothing if the executable is to run on the JVM. */
  Optional<NativeCompiler> nativeCompiler() {
    if (line.has(Option.JVM)) {
      return Optional.empty();
    }
    String choice = line.has(Option.NATIVE) ? "native" : host.variable(BACKEND_VARIABLE).orElse("");
    return switch (choice) {
      case "" -> NativeCompiler.find(host.environment());
      case "native" -> Optional.of(CCompilers.require(host));
      case "jvm" -> Optional.empty();
      default ->
          throw new UsageException(
              "unknown back end `" + choice + "` in " + BACKEND_VARIABLE, "choose native or jvm");
    };
  }

  UnitSearch search() {
    List<Path> folders = new ArrayList<>();
    line.all(Option.INCLUDE).forEach(folder -> folders.add(Path.of(folder)));
    line.last(Option.RUNTIME).ifPresent(folder -> folders.add(Path.of(folder)));
    host.variable(LIBRARY_VARIABLE)
        .ifPresent(folder -> folders.addAll(List.of(Path.of(folder), Path.of(folder, "x64"))));
    return new UnitSearch(workingFolder, folders);
  }
}

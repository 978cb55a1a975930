package penta.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One run of Jazzer, in a process of its own. Its folder holds the corpus, which later runs go on
 * from, its log, and each input that showed a fault.
 */
final class JazzerRun {
  private static final int LONGEST_INPUT = 2048;
  private static final int SECONDS_PER_INPUT = 60;
  private static final int MOST_FAULTS = 20;
  private static final Pattern PROGRESS =
      Pattern.compile("^#(\\d+)\\s+\\w+\\s+cov: (\\d+)", Pattern.MULTILINE);

  private final List<FuzzTarget> targets;
  private final Path folder;

  /**
   * What a run did.
   *
   * @param edges how many branches of Pentaglot the inputs reached
   * @param findings the inputs on which a target threw, hung or ran out of memory
   */
  record Result(int status, long executions, int edges, List<Path> findings, Path log) {
    boolean isClean() {
      return status == 0 && findings.isEmpty();
    }
  }

  JazzerRun(List<FuzzTarget> targets, Path folder) {
    this.targets = targets;
    this.folder = folder;
  }

  /** Adds the first few seeds of each target to the corpus. */
  void sow(int seedsPerTarget) throws IOException {
    Path corpus = Files.createDirectories(corpus());
    for (int index = 0; index < targets.size(); index++) {
      List<byte[]> seeds = targets.get(index).seeds();
      for (int i = 0; i < Math.min(seeds.size(), seedsPerTarget); i++) {
        try (OutputStream file = Files.newOutputStream(corpus.resolve("seed-" + index + "-" + i))) {
          if (targets.size() > 1) {
            file.write(index);
          }
          file.write(seeds.get(i));
        }
      }
    }
  }

  /** Runs until a limit in libFuzzer's terms, such as {@code -runs=1000}, is reached. */
  Result run(String... limits) throws IOException, InterruptedException {
    Path findings = Files.createDirectories(folder.resolve("findings"));
    Path log = folder.resolve("jazzer.log");
    List<String> command = new ArrayList<>(command(findings));
    command.addAll(List.of(limits));
    command.add(corpus().toString());
    ProcessBuilder jazzer = new ProcessBuilder(command).redirectErrorStream(true);
    int status = jazzer.redirectOutput(log.toFile()).start().waitFor();

    long executions = 0;
    int edges = 0;
    Matcher progress = PROGRESS.matcher(Files.readString(log, ISO_8859_1));
    while (progress.find()) {
      executions = Long.parseLong(progress.group(1));
      edges = Integer.parseInt(progress.group(2));
    }
    try (Stream<Path> files = Files.list(findings)) {
      return new Result(status, executions, edges, files.filter(JazzerRun::isFault).toList(), log);
    }
  }

  /** An input that was merely slow may only have met a busy machine. */
  private static boolean isFault(Path file) {
    return !file.getFileName().toString().startsWith("slow-unit-");
  }

  private Path corpus() {
    return folder.resolve("corpus");
  }

  private List<String> command(Path findings) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-ea",
        "-Xmx1g",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-XX:+EnableDynamicAgentLoading",
        "--enable-native-access=ALL-UNNAMED",
        "--sun-misc-unsafe-memory-access=allow",
        "-classpath",
        System.getProperty("java.class.path"),
        "com.code_intelligence.jazzer.Jazzer",
        "--target_class=" + JazzerEntry.class.getName(),
        "--target_args=" + targets.stream().map(FuzzTarget::name).collect(joining(" ")),
        "--instrumentation_includes=penta.**",
        "--instrumentation_excludes=penta.fuzz.**",
        "--custom_hook_includes=penta.**",
        "--keep_going=" + MOST_FAULTS,
        "--reproducer_path=" + folder,
        "-artifact_prefix=" + findings + "/",
        // The heap has its own limit, and Linux charges a new process with its parent's peak size.
        "-rss_limit_mb=0",
        "-max_len=" + LONGEST_INPUT,
        "-timeout=" + SECONDS_PER_INPUT);
  }
}

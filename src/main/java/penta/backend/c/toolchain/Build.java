package penta.backend.c.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import penta.files.FileProblems;

/** Makes one executable: compiles those of its sources that the cache lacks, and links them all. */
public final class Build {
  private static final String EXECUTABLE = "program";
  private static final int KEY_BYTES = 16;

  private final CCompiler compiler;
  private final Map<String, String> headers;
  private final ObjectCache cache;
  private final Path workshop;

  /** The text of a C file, and the flags to compile it with. */
  public record Source(String text, List<String> flags) {}

  private Build(CCompiler compiler, Map<String, String> headers, ObjectCache cache, Path workshop) {
    this.compiler = compiler;
    this.headers = headers;
    this.cache = cache;
    this.workshop = workshop;
  }

  /**
   * Returns the bytes of the executable.
   *
   * @param headers the files that the sources may include, by name
   */
  public static byte[] run(CCompiler compiler, Map<String, String> headers, List<Source> sources)
      throws BuildFailure {
    Optional<ObjectCache> lasting = ObjectCache.open(compiler.environment());
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    Path parent = lasting.map(ObjectCache::folder).orElse(temporary);
    try (Workshop workshop = new Workshop(parent)) {
      ObjectCache cache = lasting.orElseGet(() -> new ObjectCache(workshop.folder()));
      return new Build(compiler, headers, cache, workshop.folder()).run(sources);
    } catch (IOException problem) {
      String reason = FileProblems.reason(parent.resolve(EXECUTABLE), problem);
      throw new BuildFailure("cannot build in `" + parent + "`: " + reason, problem);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new BuildFailure("the build was interrupted", interruption);
    }
  }

  private byte[] run(List<Source> sources) throws BuildFailure, IOException, InterruptedException {
    String surroundings = hash(compiler.identity() + headers);
    Map<String, Source> byKey = new LinkedHashMap<>();
    sources.forEach(
        source -> byKey.put(hash(surroundings + source.flags() + source.text()), source));
    Map<String, Source> missing = new LinkedHashMap<>(byKey);
    Map<String, Source> cached = new LinkedHashMap<>(byKey);
    missing.keySet().removeIf(cache::use);
    cached.keySet().removeAll(missing.keySet());
    compile(missing);
    try {
      return link(List.copyOf(byKey.keySet()));
    } catch (BuildFailure failure) {
      if (cached.isEmpty()) {
        throw failure;
      }
      // A crash of the machine can leave a damaged file in the cache.
      compile(cached);
      return link(List.copyOf(byKey.keySet()));
    }
  }

  /** Uses every processor, and starts with the longest source, which all else would wait for. */
  private void compile(Map<String, Source> sources)
      throws BuildFailure, IOException, InterruptedException {
    if (sources.isEmpty()) {
      return;
    }
    for (Map.Entry<String, String> header : headers.entrySet()) {
      Files.writeString(workshop.resolve(header.getKey()), header.getValue());
    }
    List<Map.Entry<String, Source>> jobs = new ArrayList<>(sources.entrySet());
    jobs.sort(Comparator.comparingInt(job -> -job.getValue().text().length()));
    int processors = Runtime.getRuntime().availableProcessors();
    try (ExecutorService pool = Executors.newFixedThreadPool(processors)) {
      List<Future<Path>> results = new ArrayList<>();
      jobs.forEach(job -> results.add(pool.submit(() -> compile(job.getKey(), job.getValue()))));
      try {
        cache.prune();
        for (Future<Path> result : results) {
          await(result);
        }
      } finally {
        results.forEach(result -> result.cancel(false));
      }
    }
  }

  private static void await(Future<Path> result)
      throws BuildFailure, IOException, InterruptedException {
    try {
      result.get();
    } catch (ExecutionException wrapper) {
      switch (wrapper.getCause()) {
        case BuildFailure failure -> throw failure;
        case IOException problem -> throw problem;
        case null, default -> throw new IllegalStateException(wrapper);
      }
    }
  }

  private Path compile(String key, Source source)
      throws BuildFailure, IOException, InterruptedException {
    Files.writeString(workshop.resolve(key + ".c"), source.text());
    List<String> arguments = new ArrayList<>(source.flags());
    arguments.addAll(List.of("-c", key + ".c", "-o", key + ".o"));
    compiler.run(workshop, arguments);
    cache.add(key, workshop.resolve(key + ".o"));
    return cache.fileOf(key);
  }

  private byte[] link(List<String> keys) throws BuildFailure, IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("-pthread", "-o", EXECUTABLE));
    keys.forEach(key -> arguments.add(cache.fileOf(key).toString()));
    compiler.run(workshop, arguments);
    return Files.readAllBytes(workshop.resolve(EXECUTABLE));
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return HexFormat.of().formatHex(digest, 0, KEY_BYTES);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JDK has SHA-256", impossible);
    }
  }
}

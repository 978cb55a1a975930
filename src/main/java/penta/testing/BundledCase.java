package penta.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import penta.lang.Language;
import penta.pipeline.Languages;
import penta.source.Encoding;

/** One line of a {@code .jsonl} file: a Lama program that must succeed. */
public record BundledCase(Path file, String title, String source, String stdin, String stdout)
    implements StoredCase {

  static final String EXTENSION = ".jsonl";

  static List<BundledCase> readAll(Path bundle) {
    List<String> lines;
    try {
      lines = Encoding.decode(Files.readAllBytes(bundle)).lines().toList();
    } catch (IOException problem) {
      throw BadCase.cannot("read", bundle, problem);
    }
    List<BundledCase> cases = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        cases.add(parse(bundle, i + 1, lines.get(i)));
      }
    }
    return cases;
  }

  private static BundledCase parse(Path bundle, int number, String line) {
    try {
      if (JsonParser.parseString(line) instanceof JsonObject row) {
        String stdin = row.has("stdin") ? text(row, "stdin") : "";
        return new BundledCase(
            bundle, text(row, "name"), text(row, "source"), stdin, text(row, "stdout"));
      }
      throw new JsonParseException("not an object");
    } catch (JsonParseException _) {
      throw new BadCase(
          "line %s of `%s` is not a JSON object with the strings `name`, `source` and `stdout`"
              .formatted(number, bundle));
    }
  }

  private static String text(JsonObject row, String field) {
    JsonElement value = row.get(field);
    if (value == null || !value.isJsonPrimitive() || !value.getAsJsonPrimitive().isString()) {
      throw new JsonParseException(field);
    }
    return value.getAsString();
  }

  /** Returns what diagnostics call the program. */
  public String sourceName() {
    return title + language().extensions().getFirst();
  }

  @Override
  public String name() {
    return file + ":" + title;
  }

  @Override
  public Language language() {
    return Languages.named("lama").orElseThrow();
  }

  @Override
  public byte[] input() {
    return Encoding.encode(stdin);
  }

  @Override
  public boolean hasExpectation() {
    return true;
  }

  @Override
  public Expectation expectation() {
    return new Expectation(
        Expectation.Ending.SUCCESS, OptionalInt.empty(), stdout, Optional.empty());
  }
}

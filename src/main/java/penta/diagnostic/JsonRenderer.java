package penta.diagnostic;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import penta.diagnostic.Diagnostic.Label;
import penta.source.Encoding;
import penta.source.Position;
import penta.source.Source;

/** Shows the diagnostics of a check to tools, in the format of {@code docs/command-line.md}. */
public final class JsonRenderer {
  /** Changes when a field goes or takes another meaning, but not when one is added. */
  private static final int FORMAT_VERSION = 1;

  private static final int REPLACEMENT_CHARACTER = 0xFFFD;

  private JsonRenderer() {}

  /** Returns one JSON object, and a line feed. */
  public static String render(List<Diagnostic> diagnostics) {
    JsonObject report = new JsonObject();
    report.addProperty("version", FORMAT_VERSION);
    JsonArray all = new JsonArray();
    diagnostics.forEach(diagnostic -> all.add(diagnostic(diagnostic)));
    report.add("diagnostics", all);
    GsonBuilder gson = new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping();
    return withoutStrayBytes(gson.create().toJson(report)) + "\n";
  }

  private static JsonObject diagnostic(Diagnostic diagnostic) {
    JsonObject json = new JsonObject();
    json.addProperty("severity", diagnostic.severity().word());
    json.addProperty("title", diagnostic.title());
    json.add("primary", place(diagnostic.primary()));
    JsonArray related = new JsonArray();
    diagnostic.related().forEach(label -> related.add(place(label)));
    json.add("related", related);
    JsonArray help = new JsonArray();
    diagnostic.help().forEach(help::add);
    json.add("help", help);
    json.addProperty("replacement", diagnostic.replacement().orElse(null));
    json.addProperty("rendered", TextRenderer.render(List.of(diagnostic)));
    return json;
  }

  private static JsonObject place(Label label) {
    Source source = label.span().source();
    JsonObject json = new JsonObject();
    json.addProperty("file", source.name());
    json.add("start", position(source.positionOf(label.span().start())));
    json.add("end", position(source.positionOf(label.span().end())));
    json.addProperty("label", label.text());
    return json;
  }

  private static JsonObject position(Position position) {
    JsonObject json = new JsonObject();
    json.addProperty("line", position.line());
    json.addProperty("column", position.column());
    return json;
  }

  /** JSON is Unicode, and has no way to hold a byte that is not. */
  private static String withoutStrayBytes(String json) {
    StringBuilder valid = new StringBuilder();
    json.codePoints()
        .map(codePoint -> Encoding.isStrayByte(codePoint) ? REPLACEMENT_CHARACTER : codePoint)
        .forEach(valid::appendCodePoint);
    return valid.toString();
  }
}

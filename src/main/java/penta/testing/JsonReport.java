package penta.testing;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

/** Shows results to tools, in the format of {@code docs/testing.md}. */
public final class JsonReport {
  /** Changes when a field goes or takes another meaning, but not when one is added. */
  private static final int FORMAT_VERSION = 1;

  private JsonReport() {}

  /** Returns one JSON object, and a line feed. */
  public static String of(Results results) {
    JsonObject report = new JsonObject();
    report.addProperty("version", FORMAT_VERSION);
    for (Verdict.Kind kind : Verdict.Kind.values()) {
      report.addProperty(kind.word(), results.count(kind));
    }
    report.addProperty("seconds", Results.seconds(results.time()));
    JsonArray cases = new JsonArray();
    results.verdicts().forEach(verdict -> cases.add(of(verdict)));
    report.add("cases", cases);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(report)
        + "\n";
  }

  private static JsonObject of(Verdict verdict) {
    JsonObject json = new JsonObject();
    json.addProperty("name", verdict.name());
    json.addProperty("result", verdict.kind().word());
    json.addProperty("reason", verdict.reason());
    json.addProperty("details", verdict.details());
    json.addProperty("seconds", Results.seconds(verdict.time()));
    return json;
  }
}

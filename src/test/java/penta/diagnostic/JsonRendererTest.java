package penta.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import penta.source.Source;

class JsonRendererTest {
  @Test
  void everyFieldOfTheFormat() {
    Source source = Source.of("a", "x\n😀 y");
    Diagnostic diagnostic =
        Diagnostic.warning("a \"title\"", source.span(5, 6))
            .withLabel("here")
            .withRelated(source.span(0, 2), "there")
            .withHelp("do this")
            .withReplacement("x");
    JsonObject expected =
        parse(
            """
            {"severity": "warning", "title": "a \\"title\\"",
             "primary": {"file": "a", "label": "here",
                         "start": {"line": 2, "column": 3}, "end": {"line": 2, "column": 4}},
             "related": [{"file": "a", "label": "there",
                          "start": {"line": 1, "column": 1}, "end": {"line": 2, "column": 1}}],
             "help": ["do this"], "replacement": "x"}
            """);
    expected.addProperty("rendered", TextRenderer.render(List.of(diagnostic)));
    assertThat(parse(JsonRenderer.render(List.of(diagnostic))).getAsJsonArray("diagnostics"))
        .containsExactly(expected);
  }

  @Test
  void cleanCheckIsStillOneObject() {
    assertThat(parse(JsonRenderer.render(List.of())))
        .isEqualTo(parse("{\"version\": 1, \"diagnostics\": []}"));
  }

  @Test
  void absentReplacementIsNullAndStrayBytesAreReplaced() {
    Source source = Source.of("a", new byte[] {(byte) 0xFF});
    String json = JsonRenderer.render(List.of(Diagnostic.error(source.text(), source.span(0, 1))));
    assertThat(json).contains("\"replacement\": null", "\"title\": \"\uFFFD\"");
  }

  private static JsonObject parse(String json) {
    return JsonParser.parseString(json).getAsJsonObject();
  }
}

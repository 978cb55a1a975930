package penta.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import penta.index.Entity;
import penta.index.Index;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Analysis;
import penta.pipeline.Languages;
import penta.source.Source;

/** Whatever comes with a language has something to say on hover. */
class DocumentedTest {
  @Test
  void everyBuiltInIsDocumented() {
    for (Language language : Languages.all()) {
      assertThat(undocumentedAfter(language, "")).as(language.name()).isEmpty();
    }
  }

  @Test
  void everyPublicNameOfLamasLibraryIsDocumented() {
    Language lama = Languages.named("lama").orElseThrow();
    List<Entity> units = indexOf(lama, "import A;").visibleAt("import A".length());
    assertThat(units).isNotEmpty();
    for (Entity unit : units) {
      assertThat(undocumentedAfter(lama, "import " + unit.name() + "; ")).as(unit.name()).isEmpty();
    }
  }

  private static List<Entity> undocumentedAfter(Language language, String text) {
    List<Entity> visible = indexOf(language, text).visibleAt(text.length());
    assertThat(visible).isNotEmpty();
    return visible.stream()
        .filter(each -> each.kind() != Entity.Kind.KEYWORD && each.documentation().isEmpty())
        .toList();
  }

  private static Index indexOf(Language language, String text) {
    return Analysis.of(language, Source.of("test", text), Options.DEFAULT).index();
  }
}

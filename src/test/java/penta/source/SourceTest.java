package penta.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTest {
  @Test
  void everyKindOfLineEndBecomesLineFeed() {
    Source source = Source.of("a", "one\r\ntwo\rthree\n");
    assertThat(source.text()).isEqualTo("one\ntwo\nthree\n");
    assertThat(source.lineCount()).isEqualTo(4);
    assertThat(source.line(2).text()).isEqualTo("two");
    assertThat(source.line(4).text()).isEmpty();
  }

  @Test
  void columnsCountCodePoints() {
    Source source = Source.of("a.lama", "x\n😀\té y");
    int start = source.text().indexOf('y');
    assertThat(source.span(start, start + 1)).hasToString("a.lama:2:5");
  }

  @Test
  void spansJoin() {
    Source source = Source.of("a", "f (x) + 1");
    assertThat(source.span(0, 1).to(source.span(4, 5)).text()).isEqualTo("f (x)");
  }

  @Test
  void fileIsNamedAsItsPathIsSpelt(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("./a.lama"), "skip");
    Source source = Source.read(path);
    assertThat(source.name()).isEqualTo(folder + "/./a.lama");
    assertThat(source.path()).contains(path);
    assertThat(source.text()).isEqualTo("skip");
  }

  @Property(seed = "1")
  void everyPositionLeadsBackToItsOffset(@ForAll @Chars({'a', '\n', '\r'}) String text) {
    Source source = Source.of("a", text);
    for (int offset = 0; offset <= source.text().length(); offset++) {
      Position position = source.positionOf(offset);
      Span line = source.line(position.line());
      assertThat(line.start() + position.column() - 1).isEqualTo(offset);
      assertThat(offset).isLessThanOrEqualTo(line.end());
    }
  }
}

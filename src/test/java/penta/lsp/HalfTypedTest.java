package penta.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import penta.editor.Document;
import penta.editor.Fold;
import penta.editor.Outline;
import penta.editor.Settings;
import penta.editor.Workspace;
import penta.index.Index;
import penta.pipeline.Languages;
import penta.source.Source;
import penta.source.Span;

/**
 * Types examples, and asks for everything on the way: at the end of some prefixes, and somewhere in
 * them. With {@code -Dexhaustive=true} it asks at every position of every prefix, which takes the
 * cube of a program's length. {@code -Dcases=FILE,...} takes other programs.
 */
class HalfTypedTest {
  private static final boolean IS_EXHAUSTIVE = Boolean.getBoolean("exhaustive");
  private static final int LONGEST_STEP = 64;
  private static final List<String> EXAMPLES =
      List.of(
          "examples/lama/streams.lama",
          "examples/funk/merge-sort.funk",
          "examples/conlanglang/word-generator.cll",
          "examples/fortyone/savings.41pp",
          "examples/langlang/operations.spl");

  @TestFactory
  Stream<DynamicTest> noQuestionRaisesAnError() {
    return Arrays.stream(System.getProperty("cases", String.join(",", EXAMPLES)).split(",", -1))
        .map(name -> dynamicTest(name, () -> type(Path.of(name))));
  }

  private static void type(Path file) throws IOException {
    Document whole =
        new Document(Languages.forFile(file.toString()).orElseThrow(), Source.read(file));
    Workspace workspace = new Workspace(Settings.DEFAULT);
    Assistance assistance = new Assistance(workspace, new Abilities(true, true, true, true));
    Random random = new Random(1);
    String text = whole.source().text();
    int hovers = 0;
    for (int length = 0;
        length <= text.length();
        length += IS_EXHAUSTIVE ? 1 : 1 + random.nextInt(LONGEST_STEP)) {
      Document prefix = whole.withText(text.substring(0, length));
      workspace.put(prefix);
      verifyStructure(workspace.index(prefix));
      IntStream offsets =
          IS_EXHAUSTIVE
              ? IntStream.rangeClosed(0, length)
              : IntStream.of(length, random.nextInt(length + 1));
      for (int offset : offsets.toArray()) {
        hovers += assistance.hover(prefix, offset) == null ? 0 : 1;
        verifyHelp(assistance, prefix, offset);
      }
    }
    assertThat(hovers).isPositive();
  }

  /** The protocol wants each proposal to replace text on the cursor's line, up to the cursor. */
  private static void verifyHelp(Assistance assistance, Document document, int offset) {
    Position cursor = Positions.positionOf(document.source(), offset);
    assertThat(
            assistance.completion(document, offset).getItems().stream()
                .map(item -> item.getTextEdit().getLeft().getRange())
                .allMatch(
                    range ->
                        range.getEnd().equals(cursor)
                            && range.getStart().getLine() == cursor.getLine()))
        .as("%s at %d", document.source().text(), offset)
        .isTrue();
    SignatureHelp help = assistance.signatureHelp(document, offset);
    assertThat(help == null || help.getActiveParameter() >= 0).isTrue();
  }

  private static void verifyStructure(Index index) {
    Source source = index.source();
    assertThat(Colours.of(index, source.span(0, source.text().length())).getData())
        .allMatch(number -> number >= 0);
    assertThat(Fold.of(index)).allMatch(fold -> fold.lastLine() <= source.lineCount());
    Outline.of(index).forEach(HalfTypedTest::verifyOutline);
  }

  /** VS Code drops the whole outline if a name lies outside its extent. */
  private static void verifyOutline(Outline item) {
    Span extent = item.definition().extent();
    assertThat(item.definition().name().start()).isBetween(extent.start(), extent.end());
    assertThat(item.definition().name().end()).isBetween(extent.start(), extent.end());
    assertThat(item.entity().name()).isNotBlank();
    item.children().forEach(HalfTypedTest::verifyOutline);
  }
}

package penta.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import penta.cases.Case;
import penta.index.Entity;
import penta.index.Occurrence;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Languages;
import penta.pipeline.Optimization;
import penta.source.Encoding;
import penta.source.Source;

/**
 * Renames everything in some examples, to a new name and to names that the program already has.
 * What is not refused must leave the output as it was. The renames add up, and the program runs
 * after the last. With {@code -Dexhaustive=true} every example is taken, and runs after each
 * rename. {@code -Dcases=PATH} takes other programs.
 */
class RenameTest {
  private static final boolean IS_EXHAUSTIVE = Boolean.getBoolean("exhaustive");
  private static final long SEED = 1;
  private static final int CLASHES = IS_EXHAUSTIVE ? 3 : 1;

  @TestFactory
  Stream<DynamicTest> aRenameIsRefusedOrChangesNoOutput() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("cases", "examples")))) {
      List<Path> all = files.sorted().toList();
      return Languages.all().stream()
          .flatMap(language -> sample(all, language).stream())
          .map(file -> dynamicTest(file.toString(), () -> new Trial(file).run()));
    }
  }

  /** Returns a language's programs, or one of those that have more in them than a greeting. */
  private static List<Path> sample(List<Path> files, Language language) {
    List<Path> own = new ArrayList<>(files);
    own.removeIf(file -> !Languages.forFile(file.toString()).equals(Optional.of(language)));
    Collections.shuffle(own, new Random(SEED));
    return IS_EXHAUSTIVE
        ? own
        : own.stream().filter(file -> !file.toString().contains("hello")).limit(1).toList();
  }

  private static final class Trial {
    private final Workspace workspace = new Workspace(Settings.DEFAULT);
    private final Random random = new Random(SEED);
    private final String input;
    private Document document;

    Trial(Path file) throws IOException {
      document = new Document(Languages.forFile(file.toString()).orElseThrow(), Source.read(file));
      Path in = Path.of(file.toString().replaceFirst("\\.[^.]*$", ".in"));
      input = Files.exists(in) ? Encoding.decodeUtf8(Files.readAllBytes(in)) : "";
      workspace.put(document);
    }

    void run() {
      Case.Outcome expected = play();
      int count = definitions().size();
      for (int attempt = 0; attempt < count * (1 + CLASHES); attempt++) {
        Occurrence definition = definitions().get(attempt % count);
        boolean isFresh = attempt < count;
        Optional<String> refusal =
            rename(definition, isFresh ? fresh(definition.entity(), attempt) : taken());
        if (isFresh
            && expected.ending() != Case.Ending.COMPILE_ERROR
            && mustSucceed(definition.entity())) {
          assertThat(refusal).isEmpty();
        }
        refusal.ifPresent(reason -> assertThat(reason).matches("(?s)cannot rename `.+`: .+"));
        if (IS_EXHAUSTIVE && refusal.isEmpty()) {
          verify(expected);
        }
      }
      verify(expected);
    }

    /** Other words may need parentheses where the old did not, so a phrase may be refused. */
    private boolean mustSucceed(Entity entity) {
      return !entity.isPhrase() && workspace.index(document).pinOf(entity).isEmpty();
    }

    private List<Occurrence> definitions() {
      return workspace.index(document).occurrences().stream()
          .filter(each -> each.role() == Occurrence.Role.DEFINITION)
          .toList();
    }

    private static String fresh(Entity entity, int number) {
      String letters =
          Integer.toString(number)
              .chars()
              .mapToObj(digit -> Character.toString(digit - '0' + 'a'))
              .collect(Collectors.joining());
      if (entity.isPhrase()) {
        return entity.name().replaceFirst("(?<!\\S)[^_\" ]+", "$0zq" + letters);
      }
      if (entity.kind() == Entity.Kind.OPERATOR) {
        return "^~" + Integer.toBinaryString(number).replace('0', '^').replace('1', '~') + "?";
      }
      return (entity.name().matches("\\$?[A-Z].*") ? "Zq" : "zq") + letters;
    }

    private String taken() {
      List<Occurrence> all = workspace.index(document).occurrences();
      return all.get(random.nextInt(all.size())).entity().name();
    }

    private Optional<String> rename(Occurrence definition, String name) {
      try {
        Map<Document, List<Edit>> edits =
            Rename.edits(workspace, document, definition.span().start(), name);
        edits.forEach(
            (changed, own) -> workspace.put(changed.withText(Edit.apply(changed.source(), own))));
        document =
            document.withText(
                Edit.apply(document.source(), edits.getOrDefault(document, List.of())));
        workspace.put(document);
        return Optional.empty();
      } catch (Refusal refusal) {
        return Optional.of(refusal.getMessage());
      }
    }

    private Case.Outcome play() {
      return new Case(document.source(), Options.DEFAULT, input).play(Optimization.FULL);
    }

    private void verify(Case.Outcome expected) {
      Case.Outcome outcome = play();
      assertThat(outcome.ending()).as(document.source().text()).isEqualTo(expected.ending());
      assertThat(outcome.output()).as(document.source().text()).isEqualTo(expected.output());
    }
  }
}

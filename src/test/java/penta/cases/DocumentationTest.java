package penta.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import penta.cases.Case.Ending;
import penta.cases.Case.Expectation;
import penta.cases.Case.Outcome;
import penta.diagnostic.JsonRenderer;
import penta.lang.Language;
import penta.lang.Options;
import penta.pipeline.Languages;
import penta.pipeline.Optimization;
import penta.source.Source;

/**
 * Runs the programs in {@code examples}, and those in the README and in {@code docs}.
 *
 * <p>There, a program is a fenced block tagged with its language, and optionally {@code file=NAME}
 * and {@code std=VERSION}. Later programs of the page can import it by that name. Blocks tagged
 * {@code input}, {@code output}, {@code stderr} and {@code json} belong to the program before them.
 * A program that has no {@code stderr} block must run to its end.
 */
class DocumentationTest {
  private static final Pattern BLOCK =
      Pattern.compile("^```(\\S*)([^\n]*)\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\(([^:#)]*)(?:#([^)]*))?\\)");
  private static final List<String> COMPANIONS = List.of("input", "output", "stderr", "json");

  private record Example(
      int line, Language language, String attributes, String text, Map<String, String> blocks) {

    Optional<String> attribute(String name) {
      Matcher matcher = Pattern.compile(" " + name + "=(\\S+)").matcher(attributes);
      return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    Optional<String> block(String tag) {
      return Optional.ofNullable(blocks.get(tag));
    }
  }

  @TestFactory
  Stream<DynamicTest> exampleProgramsPrintWhatIsRecorded() throws IOException {
    return CaseFiles.under(Path.of("examples")).stream()
        .map(files -> CasesTest.named(files.program().toString(), () -> verify(files)));
  }

  @TestFactory
  List<DynamicTest> pagesShowWhatHappens(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      Path folder = Files.createDirectories(scratch.resolve(page));
      for (Example example : examplesIn(Files.readString(page))) {
        tests.add(CasesTest.named(page + ":" + example.line(), () -> verify(example, folder)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void linksLeadToFilesAndHeadings() throws IOException {
    for (Path page : pages()) {
      String prose = BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`.*?`", "");
      for (MatchResult link : LINK.matcher(prose).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchorsOf(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(words -> words.replace(' ', '-'))
        .toList();
  }

  /** With no {@code .out} file it must print nothing, as a unit for others to import does. */
  private static void verify(CaseFiles files) throws IOException {
    Case program = files.load();
    assertThat(program.check().diagnostics()).isEmpty();
    files.expectation().verify(program.play(Optimization.FULL));
  }

  private static void verify(Example example, Path folder) throws IOException {
    String name =
        example.attribute("file").orElse("example" + example.language().extensions().getFirst());
    Case program =
        new Case(
            Source.read(Files.writeString(folder.resolve(name), example.text())),
            new Options(example.attribute("std"), List.of()),
            example.block("input").orElse(""));
    Outcome outcome = program.play(Optimization.FULL);
    Optional<String> errors = example.block("stderr");
    Ending ending = errors.isPresent() ? outcome.ending() : Ending.SUCCESS;
    new Expectation(ending, Optional.empty(), errors, OptionalInt.empty()).verify(outcome);
    // A fenced block cannot show that its last line has no line feed.
    example
        .block("output")
        .ifPresent(shown -> assertThat(shown).isIn(outcome.output(), outcome.output() + "\n"));
    example.block("json").ifPresent(shown -> verifyJson(program, shown));
  }

  private static void verifyJson(Case program, String shown) {
    String json = program.withoutFolder(JsonRenderer.render(program.check().diagnostics()));
    assertThat(JsonParser.parseString(json)).isEqualTo(JsonParser.parseString(shown));
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Path.of(""));
        Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(top, docs)
          .sorted()
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  private static List<Example> examplesIn(String page) {
    List<Example> examples = new ArrayList<>();
    Matcher block = BLOCK.matcher(page);
    while (block.find()) {
      String tag = block.group(1);
      int line = (int) page.substring(0, block.start()).lines().count() + 1;
      Optional<Language> language = Languages.named(tag);
      if (language.isPresent()) {
        examples.add(
            new Example(line, language.get(), block.group(2), block.group(3), new HashMap<>()));
      } else if (COMPANIONS.contains(tag)) {
        assertThat(examples).as("programs before line %d", line).isNotEmpty();
        String earlier = examples.getLast().blocks().put(tag, block.group(3));
        assertThat(earlier).as("second `%s` block of one program, at line %d", tag, line).isNull();
      }
    }
    return examples;
  }
}

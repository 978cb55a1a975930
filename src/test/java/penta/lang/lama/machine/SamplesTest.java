package penta.lang.lama.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import penta.lang.lama.interpreter.TreeDump;
import penta.lang.lama.machine.translate.Translator.Role;
import penta.source.Source;

/** Holds the dumps and the bytecode to the original compiler's, as the samples' README says. */
class SamplesTest {
  static final Path SAMPLES = Path.of("src/test/resources/lamac/samples");
  static final List<String> PROGRAMS =
      List.of("arith", "closures", "control", "indirect", "patterns");

  private static final Pattern LABEL = Pattern.compile("[FS]?LABEL \\((\".*\")\\)");
  private static final Pattern IGNORED = Pattern.compile("(IMPORT|PUBLIC|EXTERN|LINE) .*|");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  @ParameterizedTest
  @FieldSource("PROGRAMS")
  void programsTranslateAsInTheOriginal(String name) throws IOException {
    assertThat(normalized(Programs.listing(source(name), Role.PROGRAM)))
        .isEqualTo(normalized(text(name + ".sm")));
  }

  @Test
  void unitTranslatesAsInTheOriginal() throws IOException {
    String ours = Programs.listing(source("Exports"), Role.UNIT);
    String theirs = text("Exports.sm");
    assertThat(normalized(ours)).isEqualTo(normalized(theirs));
    assertThat(linesOf(ours, "IMPORT|PUBLIC")).isEqualTo(linesOf(theirs, "IMPORT|PUBLIC"));
    assertThat(linesOf(ours, "EXTERN")).containsAll(linesOf(theirs, "EXTERN"));
  }

  @ParameterizedTest
  @FieldSource("PROGRAMS")
  void originalListingEncodesToOriginalBytecode(String name) throws IOException {
    assertThat(Programs.encode(ListingParser.parse(text(name + ".sm"))))
        .isEqualTo(bytes(name + ".bc"));
  }

  @ParameterizedTest
  @FieldSource("PROGRAMS")
  void ourBytecodeEncodesOurListing(String name) throws IOException {
    String listing = Programs.listing(source(name), Role.PROGRAM);
    assertThat(Programs.bytecode(source(name)))
        .isEqualTo(Programs.encode(ListingParser.parse(listing)));
  }

  @ParameterizedTest
  @FieldSource("PROGRAMS")
  void bytecodeOfBothCompilersRuns(String name) throws IOException {
    String input = Files.exists(SAMPLES.resolve(name + ".in")) ? text(name + ".in") : "";
    assertThat(Programs.run(bytes(name + ".bc"), input)).isEqualTo(text(name + ".out"));
    assertThat(Programs.run(Programs.bytecode(source(name)), input)).isEqualTo(text(name + ".out"));
  }

  /** The original leaves out the list item around the child of a {@code Some}. */
  @Test
  void treeDumpHasTheNodesOfTheOriginal() throws IOException {
    String ours = TreeDump.html(Programs.load(source("closures")).main(), "closures.lama");
    assertThat(ours.replaceAll("</?li>", ""))
        .isEqualTo(text("closures.html").replaceAll("</?li>", ""));
    assertThat(ours).startsWith("<html><title> closures.lama </title><body><li>Scope<ul><li>list");
  }

  /** Leaves the instructions, with each label as the index of the instruction that it marks. */
  private static List<String> normalized(String listing) {
    Map<String, String> indices = new HashMap<>();
    List<String> instructions = new ArrayList<>();
    for (String line : listing.lines().toList()) {
      Matcher label = LABEL.matcher(line);
      if (label.matches()) {
        indices.put(label.group(1), "@" + instructions.size());
      } else if (!IGNORED.matcher(line).matches()) {
        instructions.add(
            line.startsWith("BEGIN") ? line.substring(0, line.indexOf(']') + 1) : line);
      }
    }
    instructions.replaceAll(
        line -> QUOTED.matcher(line).replaceAll(name -> indices.getOrDefault(name.group(), "$0")));
    return instructions;
  }

  private static List<String> linesOf(String listing, String kinds) {
    return listing.lines().filter(line -> line.matches("(" + kinds + ") .*")).toList();
  }

  private static Source source(String name) throws IOException {
    return Source.read(SAMPLES.resolve(name + ".lama"));
  }

  private static String text(String file) throws IOException {
    return Files.readString(SAMPLES.resolve(file));
  }

  static byte[] bytes(String file) throws IOException {
    return Files.readAllBytes(SAMPLES.resolve(file));
  }
}

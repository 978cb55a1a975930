package penta.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Proposes what can replace the word before the cursor: a name, a phrase, a command or a file. */
record Completions(Drafts drafts) implements Completer {
  /** What the languages have in or before their names, beside letters and digits. */
  private static final String NAME_SIGNS = "_$";

  @Override
  public void complete(LineReader editor, ParsedLine place, List<Candidate> candidates) {
    for (String proposal : after(place.line().substring(0, place.cursor()))) {
      candidates.add(new Candidate(proposal, proposal, null, null, null, null, false));
    }
  }

  static int startOfWord(String before) {
    int start = before.length();
    while (start > 0 && isInWord(before.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || NAME_SIGNS.indexOf(c) >= 0;
  }

  /**
   * Returns the proposals for a cursor at the end of a text. A name may have begun before the last
   * word, as phrases and paths do; its proposal is then what is left from that word on.
   */
  SortedSet<String> after(String before) {
    int word = startOfWord(before);
    SortedSet<String> proposals = new TreeSet<>();
    for (String name : choicesAfter(before)) {
      for (int start = Math.max(0, before.length() - name.length()); start <= word; start++) {
        boolean isAtWord = start == 0 || !isInWord(before.charAt(start - 1));
        if (isAtWord && start < before.length() && name.startsWith(before.substring(start))) {
          proposals.add(name.substring(word - start));
        }
      }
    }
    proposals.remove("");
    return proposals;
  }

  private List<String> choicesAfter(String before) {
    if (!before.stripLeading().startsWith(":")) {
      return drafts.vocabulary();
    }
    Optional<Directive> directive = Directive.in(before);
    if (directive.isPresent() && directive.get().word().end() < before.length()) {
      int operand = directive.get().operand().start();
      return filesFor(before.substring(operand)).stream()
          .map(file -> before.substring(0, operand) + file)
          .toList();
    }
    return Arrays.stream(Directive.Kind.values()).map(Directive.Kind::spelling).toList();
  }

  /** Lists the folder that the beginning of a path is in. */
  private static List<String> filesFor(String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files
          .map(file -> folder + file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
          .toList();
    } catch (IOException | InvalidPathException _) {
      return List.of();
    }
  }
}

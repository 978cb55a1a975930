package penta.lang.conlanglang.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import penta.regex.CharacterSet;
import penta.regex.Pattern;

/** The rules of matching and replacing, followed to the letter by trying every way to match. */
final class NaiveMatcher {
  private final Pattern pattern;
  private final int group;
  private final int[] subject;

  private record Stretch(int start, int end) {}

  /** How far one way has come, and what the group has matched on it. */
  private record Way(int at, List<Stretch> passes) {}

  NaiveMatcher(Pattern pattern, int group, String subject) {
    this.pattern = new Pattern.Group(0, pattern);
    this.group = group;
    this.subject = subject.codePoints().toArray();
  }

  String replaceAll(String replacement) {
    StringBuilder result = new StringBuilder();
    int lastEnd = -1;
    int start = 0;
    while (start <= subject.length) {
      Way best = longestFrom(start);
      for (Stretch pass : best.passes()) {
        if (pass.start() < pass.end() || pass.start() != lastEnd) {
          result.append(text(Math.max(lastEnd, 0), pass.start())).append(replacement);
          lastEnd = pass.end();
        }
      }
      start =
          Math.max(start + 1, best.passes().isEmpty() ? best.at() : best.passes().getLast().end());
    }
    return result + text(Math.max(lastEnd, 0), subject.length);
  }

  private String text(int start, int end) {
    return new String(subject, start, end - start);
  }

  /** Returns the first of the longest ways, or one that ends at -1 if there is none. */
  private Way longestFrom(int start) {
    Way[] best = {new Way(-1, List.of())};
    match(
        pattern,
        new Way(start, List.of()),
        way -> best[0] = way.at() > best[0].at() ? way : best[0]);
    return best[0];
  }

  private void match(Pattern part, Way way, Consumer<Way> then) {
    int at = way.at();
    switch (part) {
      case CharacterSet set -> {
        if (at < subject.length && set.contains(subject[at])) {
          then.accept(new Way(at + 1, way.passes()));
        }
      }
      case Pattern.Anchor anchor -> {
        int neighbour = anchor == Pattern.Anchor.LINE_START ? at - 1 : at;
        if (neighbour < 0 || neighbour == subject.length || subject[neighbour] == '\n') {
          then.accept(way);
        }
      }
      case Pattern.Sequence(List<Pattern> items) -> sequence(items, way, then);
      case Pattern.Choice(List<Pattern> options) -> options.forEach(each -> match(each, way, then));
      case Pattern.Repeat repeat -> repeat(repeat, 0, way, then);
      case Pattern.Group(int number, Pattern body) ->
          match(body, way, after -> then.accept(number == group ? withPass(after, at) : after));
      case Pattern.BackReference _ -> throw new IllegalArgumentException(part.toString());
    }
  }

  private void sequence(List<Pattern> items, Way way, Consumer<Way> then) {
    if (items.isEmpty()) {
      then.accept(way);
    } else {
      match(items.getFirst(), way, after -> sequence(items.subList(1, items.size()), after, then));
    }
  }

  private void repeat(Pattern.Repeat repeat, int done, Way way, Consumer<Way> then) {
    if (done != repeat.most()) {
      match(
          repeat.body(),
          way,
          after -> {
            if (done < repeat.least() || after.at() > way.at()) {
              repeat(repeat, done + 1, after, then);
            }
          });
    }
    if (done >= repeat.least()) {
      then.accept(way);
    }
  }

  private static Way withPass(Way way, int start) {
    List<Stretch> passes = new ArrayList<>(way.passes());
    passes.add(new Stretch(start, way.at()));
    return new Way(way.at(), passes);
  }
}

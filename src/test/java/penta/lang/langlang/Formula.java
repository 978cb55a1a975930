package penta.lang.langlang;

import static java.util.stream.Collectors.joining;

import dk.brics.automaton.Automaton;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A random expression, with two meanings that owe nothing to the product's automata. */
public sealed interface Formula {
  record Listed(List<String> words) implements Formula {}

  record Union(Formula left, Formula right) implements Formula {}

  record Intersection(Formula left, Formula right) implements Formula {}

  record Concatenation(Formula left, Formula right) implements Formula {}

  record Power(Formula base, int count) implements Formula {}

  record Star(Formula base) implements Formula {}

  /** Few letters and short words make operands overlap, which is where the hard cases are. */
  static Arbitrary<Formula> ofDepth(int depth, boolean withStars) {
    Arbitrary<String> words = Arbitraries.strings().withChars("aabbz").ofMaxLength(2);
    Arbitrary<Formula> listed = words.list().ofMaxSize(4).map(Listed::new);
    if (depth == 0) {
      return listed;
    }
    Arbitrary<Formula> part = ofDepth(depth - 1, withStars);
    return Arbitraries.oneOf(
        listed,
        Combinators.combine(part, part).as(Union::new),
        Combinators.combine(part, part).as(Intersection::new),
        Combinators.combine(part, part).as(Concatenation::new),
        Combinators.combine(part, Arbitraries.integers().between(0, 3)).as(Power::new),
        withStars ? part.map(Star::new) : part,
        withStars ? Combinators.combine(part.map(Star::new), part).as(Concatenation::new) : part);
  }

  /** Writes the expression in LangLang, and adds to {@code input} the lists that it reads. */
  default String text(StringBuilder input) {
    return switch (this) {
      case Listed(List<String> words) -> listed(words, input);
      case Union(var left, var right) -> "(" + left.text(input) + " U " + right.text(input) + ")";
      case Intersection(var left, var right) ->
          "(" + left.text(input) + " I " + right.text(input) + ")";
      case Concatenation(var left, var right) ->
          "(" + left.text(input) + " + " + right.text(input) + ")";
      case Power(var base, int count) -> "(" + base.text(input) + " ^ " + count + ")";
      case Star(var base) -> "(" + base.text(input) + "*)";
    };
  }

  private static String listed(List<String> words, StringBuilder input) {
    if (!words.isEmpty() && !words.contains("")) {
      return words.stream().collect(joining("\", \"", "{\"", "\"}"));
    }
    input.append(braced(words));
    return "readlang";
  }

  /** Writes words as a line of input or output. */
  static String braced(List<String> words) {
    return words.stream()
        .map(word -> word.isEmpty() ? ":" : word)
        .collect(joining(", ", "{", "}\n"));
  }

  /** Builds every word of an expression that has no star. */
  default SortedSet<String> allWords() {
    SortedSet<String> all = new TreeSet<>();
    switch (this) {
      case Listed(List<String> words) -> all.addAll(words);
      case Union(var left, var right) -> {
        all.addAll(left.allWords());
        all.addAll(right.allWords());
      }
      case Intersection(var left, var right) -> {
        all.addAll(left.allWords());
        all.retainAll(right.allWords());
      }
      case Concatenation(var left, var right) -> {
        SortedSet<String> tails = right.allWords();
        left.allWords().forEach(head -> tails.forEach(tail -> all.add(head + tail)));
      }
      case Power(_, int count) when count == 0 -> all.add("");
      case Power(var base, int count) ->
          all.addAll(new Concatenation(base, new Power(base, count - 1)).allWords());
      case Star _ -> throw new IllegalArgumentException("a star has no list of words");
    }
    return all;
  }

  /** Builds the minimal automaton with dk.brics.automaton. */
  default Automaton minimal() {
    Automaton automaton =
        switch (this) {
          case Listed(List<String> words) ->
              Automaton.union(words.stream().map(Automaton::makeString).toList());
          case Union(var left, var right) -> left.minimal().union(right.minimal());
          case Intersection(var left, var right) -> left.minimal().intersection(right.minimal());
          case Concatenation(var left, var right) -> left.minimal().concatenate(right.minimal());
          case Power(var base, int count) -> base.minimal().repeat(count, count);
          case Star(var base) -> base.minimal().repeat();
        };
    automaton.minimize();
    return automaton;
  }
}

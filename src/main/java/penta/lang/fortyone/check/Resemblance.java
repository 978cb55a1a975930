package penta.lang.fortyone.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penta.diagnostic.Spelling;

/** Finds the functions and statements whose words are most like those of a phrase. */
final class Resemblance {
  private static final String PRINT = "Tell me what _value is";
  private static final String ASSIGN = "Set the value of _variable to _value";
  private static final String DEFINE = "Define a number called _name";
  private static final String EXIT = "Exit the function and output _value";
  private static final List<String> STATEMENTS =
      List.of(ASSIGN, DEFINE, EXIT, "Exit the function", "the length of _array");

  private static final int MOST_SHOWN = 3;
  private static final double LEAST_LIKENESS = 0.5;

  /** Below this, the first word says more about what was meant than all the others. */
  private static final double CONVINCING = 0.7;

  /** How far behind the best another may be, and still be shown. */
  private static final double MARGIN = 0.12;

  /** What a misspelt word and a hole count for, where a word that is right counts for 1. */
  private static final double NEAR_WORD = 0.8;

  private static final double HOLE = 0.5;

  /** In pairs of words compared, for the whole program. */
  private static final long BUDGET = 5_000_000;

  /** A function or a statement: as it would be written, and the words of its shape. */
  private record Form(String spelling, String key, List<String> words) {}

  private record Scored(Form form, double likeness) {}

  private final List<Form> forms = new ArrayList<>();
  private final Spelling spelling;
  private long budget = BUDGET;

  Resemblance(Functions functions, Spelling spelling) {
    this.spelling = spelling;
    Set<Operation> elementAccesses = EnumSet.of(Operation.ELEMENT, Operation.SET_ELEMENT);
    Set<Operation> shown = EnumSet.noneOf(Operation.class);
    for (Map.Entry<String, Overloads> entry : functions.byShape().entrySet()) {
      Optional<Operation> access =
          entry.getValue().builtin().map(Builtin::operation).filter(elementAccesses::contains);
      // Of the spellings with "th", "st", "nd" and "rd", the first is enough.
      if (access.isEmpty() || shown.add(access.get())) {
        entry.getValue().spelling().ifPresent(text -> add(text, entry.getKey()));
      }
    }
    STATEMENTS.forEach(statement -> add(statement, Shape.keyOf(statement)));
  }

  private void add(String text, String key) {
    forms.add(new Form(text, key, wordsOf(key)));
  }

  private static List<String> wordsOf(String key) {
    return List.of(key.split(" ", -1));
  }

  /** Returns the function whose words differ from those of a phrase by a letter or so. */
  Optional<String> misspelt(String key) {
    return ranked(wordsOf(key)).stream()
        .map(Scored::form)
        .filter(form -> !STATEMENTS.contains(form.spelling()))
        .findFirst()
        .filter(form -> spelling.closest(key, List.of(form.key())).isPresent())
        .map(Form::spelling);
  }

  /** Returns the closest forms as they would be written, the best first. */
  List<String> closest(Shape shape) {
    List<String> words = wordsOf(shape.key());
    List<Scored> ranked = ranked(words);
    Optional<String> synonym = synonym(words.getFirst());
    if (synonym.isPresent() && (ranked.isEmpty() || ranked.getFirst().likeness() < CONVINCING)) {
      return List.of(synonym.get());
    }
    List<String> closest = new ArrayList<>();
    for (Scored scored : ranked.subList(0, Math.min(MOST_SHOWN, ranked.size()))) {
      if (scored.likeness() >= ranked.getFirst().likeness() - MARGIN) {
        closest.add(scored.form().spelling());
      }
    }
    return closest;
  }

  /** Returns the statement that a first word would start in English or in another language. */
  private static Optional<String> synonym(String word) {
    return Optional.ofNullable(
        switch (word.toLowerCase(Locale.ROOT)) {
          case "print", "say", "show", "write", "display", "tell" -> PRINT;
          case "return", "output" -> EXIT;
          case "let", "var", "create", "declare", "make", "define" -> DEFINE;
          case "set", "change", "add", "increase" -> ASSIGN;
          default -> null;
        });
  }

  private List<Scored> ranked(List<String> words) {
    List<Scored> ranked = new ArrayList<>();
    for (int i = 0; i < forms.size() && budget > 0; i++) {
      Form form = forms.get(i);
      budget -= (long) words.size() * form.words().size();
      double likeness = budget > 0 ? likeness(words, form.words()) : 0;
      if (likeness >= LEAST_LIKENESS) {
        ranked.add(new Scored(form, likeness));
      }
    }
    ranked.sort(Comparator.comparingDouble(Scored::likeness).reversed());
    return ranked;
  }

  /** Weighs the longest subsequence that two shapes share, from 0 to 1. Holes alone give 0. */
  private double likeness(List<String> given, List<String> form) {
    double[] best = new double[form.size() + 1];
    boolean sharesWord = false;
    for (String word : given) {
      double diagonal = 0;
      for (int j = 1; j <= form.size(); j++) {
        double match = match(word, form.get(j - 1));
        sharesWord |= match > HOLE;
        double above = best[j];
        best[j] = Math.max(diagonal + match, Math.max(above, best[j - 1]));
        diagonal = above;
      }
    }
    return sharesWord ? 2 * best[form.size()] / (weight(given) + weight(form)) : 0;
  }

  private double match(String word, String other) {
    if (word.equals(other)) {
      return word.equals(Shape.HOLE) ? HOLE : 1;
    }
    return spelling.closest(word, List.of(other)).isPresent() ? NEAR_WORD : 0;
  }

  private static double weight(List<String> words) {
    return words.stream().mapToDouble(word -> word.equals(Shape.HOLE) ? HOLE : 1).sum();
  }
}

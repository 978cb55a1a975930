package penta.lang.langlang;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import penta.cases.Case;
import penta.diagnostic.Diagnostics;
import penta.fuzz.Behaviour;
import penta.lang.langlang.syntax.Expr;
import penta.lang.langlang.syntax.Parser;
import penta.runtime.Failure;

/**
 * Runs a program by building the whole minimal automaton of each language with dk.brics.automaton.
 * It shares only the parser with the compiler. Its input has one item a line.
 */
final class NaiveInterpreter {
  private static final Pattern WORD = Pattern.compile("[a-z]+|:");

  private final Deque<String> input;
  private final Map<String, Object> variables = new HashMap<>();
  private final StringBuilder output = new StringBuilder();

  private NaiveInterpreter(String input) {
    this.input = new ArrayDeque<>(input.lines().toList());
  }

  static Behaviour run(Case program) {
    NaiveInterpreter interpreter = new NaiveInterpreter(program.input());
    try {
      Parser.parse(program.source(), new Diagnostics()).forEach(interpreter::evaluate);
      return Behaviour.ended(interpreter.output.toString());
    } catch (Failure failure) {
      return Behaviour.failed(interpreter.output.toString(), failure.title());
    }
  }

  private Object evaluate(Expr expr) {
    return switch (expr) {
      case Expr.IntegerLiteral literal -> (int) literal.value();
      case Expr.StringLiteral literal -> literal.letters();
      case Expr.LanguageLiteral literal -> listed(literal.words());
      case Expr.Name name -> variables.get(name.text());
      case Expr.ReadInteger _ -> Integer.valueOf(read("integers", false));
      case Expr.ReadLanguage _ ->
          listed(WORD.matcher(read("languages", true)).results().map(MatchResult::group).toList());
      case Expr.Parenthesised outer -> evaluate(outer.inner());
      case Expr.Binary binary -> minimal(apply(binary));
      case Expr.Star star -> minimal(language(star.operand()).repeat());
      case Expr.Assignment assignment -> {
        Object value = evaluate(assignment.value());
        variables.put(assignment.name().text(), value);
        yield value;
      }
      case Expr.Print print -> output.append(printed(print));
      case Expr.Broken _ -> throw new IllegalArgumentException("the program has errors");
    };
  }

  private Automaton apply(Expr.Binary binary) {
    Automaton left = language(binary.left());
    return switch (binary.operator()) {
      case CONCATENATION -> left.concatenate(language(binary.right()));
      case UNION -> left.union(language(binary.right()));
      case INTERSECTION -> left.intersection(language(binary.right()));
      case POWER -> {
        int count = (Integer) evaluate(binary.right());
        yield left.repeat(count, count);
      }
      case COUNTED_STAR -> countedStar(left, (Integer) evaluate(binary.right()));
    };
  }

  private static Automaton countedStar(Automaton base, int count) {
    List<String> words = new ArrayList<>(count > 0 ? List.of("") : List.of());
    if (count > 1) {
      for (String first : leastWords(minimal(base.minus(Automaton.makeEmptyString())), 1)) {
        for (int i = 0; i < count - 1; i++) {
          words.add(first + first.substring(0, 1).repeat(i));
        }
      }
    }
    return listed(words);
  }

  private String read(String wanted, boolean isLanguage) {
    if (input.isEmpty()) {
      throw new Failure("No more " + wanted + " on buffer");
    }
    if (input.peek().startsWith("{") != isLanguage) {
      throw new Failure("Call to readint or readlang with wrong type next on buffer");
    }
    return input.pop();
  }

  private String printed(Expr.Print print) {
    Object value = evaluate(print.value());
    if (!(value instanceof Automaton language)) {
      return value + "\n";
    }
    if (print.limit().isPresent()) {
      return Formula.braced(leastWords(language, (Integer) evaluate(print.limit().get())));
    }
    if (!language.isFinite()) {
      throw new Failure("Cannot print an infinite language without a limit");
    }
    // The library leaves the empty word out of its list.
    Set<String> words = new TreeSet<>(language.getFiniteStrings());
    if (language.run("")) {
      words.add("");
    }
    return Formula.braced(List.copyOf(words));
  }

  /** Takes the least word away again and again. */
  private static List<String> leastWords(Automaton language, int limit) {
    List<String> words = new ArrayList<>();
    Automaton left = language;
    while (words.size() < limit && !left.isEmpty()) {
      words.add(leastWord(left));
      left = minimal(left.minus(Automaton.makeString(words.getLast())));
    }
    return words;
  }

  private static String leastWord(Automaton minimal) {
    StringBuilder word = new StringBuilder();
    Set<State> seen = new HashSet<>();
    for (State state = minimal.getInitialState(); !state.isAccept(); ) {
      if (!seen.add(state)) {
        throw new Failure("Language has no next word in dictionary order");
      }
      Transition smallest =
          state.getTransitions().stream()
              .min(Comparator.comparing(Transition::getMin))
              .orElseThrow();
      word.append(smallest.getMin());
      state = smallest.getDest();
    }
    return word.toString();
  }

  private Automaton language(Expr expr) {
    Object value = evaluate(expr);
    return value instanceof String word ? Automaton.makeString(word) : (Automaton) value;
  }

  private static Automaton listed(List<String> words) {
    return minimal(
        Automaton.union(
            words.stream().map(word -> Automaton.makeString(word.replace(":", ""))).toList()));
  }

  private static Automaton minimal(Automaton automaton) {
    automaton.minimize();
    return automaton;
  }
}

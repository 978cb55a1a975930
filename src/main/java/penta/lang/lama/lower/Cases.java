package penta.lang.lama.lower;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static penta.ir.Type.Basic.INT32;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.Convert;
import penta.ir.Node.If;
import penta.ir.Node.IsInteger;
import penta.ir.Node.Load;
import penta.ir.Node.Switch;
import penta.ir.Trees;
import penta.ir.Variable.Local;
import penta.lang.lama.check.Pattern;
import penta.lang.lama.check.Term;
import penta.lang.lama.runtime.Values;

/**
 * Lowers one {@code case}. Branches are tried in order, but a long run of them that test for
 * integers, tags or strings is entered through a switch, which skips those that cannot match.
 */
final class Cases {
  private final TermLowering terms;
  private final Variables variables;
  private final Term.Case match;
  private final Position position;
  private final Label done;

  /** What the top of a pattern tests, and from how many branches on a switch is faster. */
  private enum Head {
    INTEGER(4),
    TAG(8),
    STRING(12),
    OTHER(Integer.MAX_VALUE);

    private final int fewestToSwitch;

    Head(int fewestToSwitch) {
      this.fewestToSwitch = fewestToSwitch;
    }
  }

  /** Only values that have this key can match. */
  private record Key(Head head, int value) {}

  Cases(TermLowering terms, Variables variables, Term.Case match, Position position) {
    this.terms = terms;
    this.variables = variables;
    this.match = match;
    this.position = position;
    this.done = new Label("esac", position.type());
  }

  Node lower() {
    Operands steps = new Operands();
    Node subject = evaluateSubject(steps);
    List<Term.Branch> branches = match.branches();
    int start = 0;
    while (start < branches.size()) {
      Head head = keyOf(branches.get(start).pattern()).head();
      int end = start + 1;
      while (end < branches.size() && keyOf(branches.get(end).pattern()).head() == head) {
        end++;
      }
      List<Term.Branch> run = branches.subList(start, end);
      steps.drop(run.size() < head.fewestToSwitch ? inOrder(subject, run) : bySwitch(subject, run));
      start = end;
    }
    return new Block(done, steps.then(Ir.call(Primitives.FAIL_MATCH, match.span(), subject)));
  }

  /**
   * Returns a node that gives the subject again and again. In {@code case [a, b] of} that may be
   * the {@link ArrayOf} of the elements, and the array is then made only to report a failure.
   */
  private Node evaluateSubject(Operands steps) {
    Node value = terms.value(match.subject());
    if (value instanceof ArrayOf(var type, List<Node> elements)
        && isOnlyTakenApart(elements.size())) {
      return new ArrayOf(type, Trees.map(elements, steps::keep));
    }
    // No code runs between the tests, so a local cannot change under them.
    return value instanceof Load(Local _) ? value : steps.keep(value);
  }

  private boolean isOnlyTakenApart(int size) {
    for (Term.Branch branch : match.branches()) {
      boolean fits = branch.pattern() instanceof Pattern.Array(var parts) && parts.size() == size;
      if (!fits && !(branch.pattern() instanceof Pattern.Wildcard)) {
        return false;
      }
    }
    return true;
  }

  private Node inOrder(Node subject, List<Term.Branch> branches) {
    Patterns patterns = new Patterns(variables, subject);
    List<Node> attempts = new ArrayList<>();
    for (Term.Branch branch : branches) {
      attempts.add(
          patterns.attempt(
              branch.pattern(), () -> new Break(done, terms.statement(branch.body(), position))));
    }
    return patterns.around(attempts);
  }

  private Node bySwitch(Node subject, List<Term.Branch> branches) {
    Map<Integer, List<Term.Branch>> groups = new TreeMap<>();
    for (Term.Branch branch : branches) {
      groups.computeIfAbsent(keyOf(branch.pattern()).value(), _ -> new ArrayList<>()).add(branch);
    }
    List<Node> arms = new ArrayList<>();
    groups.values().forEach(group -> arms.add(inOrder(subject, group)));
    Head head = keyOf(branches.getFirst().pattern()).head();
    return new Switch(keyOf(subject, head), List.copyOf(groups.keySet()), arms);
  }

  private static Key keyOf(Pattern pattern) {
    return switch (pattern) {
      case Pattern.Bind bind -> keyOf(bind.pattern());
      case Pattern.Int(long value) -> new Key(Head.INTEGER, (int) value);
      case Pattern.Sexp sexp -> new Key(Head.TAG, sexp.tag().hashCode());
      case Pattern.Text(String bytes) ->
          new Key(Head.STRING, Values.stringKey(bytes.getBytes(ISO_8859_1)));
      case Pattern.Wildcard _, Pattern.Array _, Pattern.Cons _, Pattern.Kind _ ->
          new Key(Head.OTHER, 0);
    };
  }

  /** A value of another kind may have any key, since the branches still test it. */
  private static Node keyOf(Node subject, Head head) {
    return switch (head) {
      case INTEGER -> {
        Node low = new Convert(INT32, Operands.integer(subject, null));
        yield new If(INT32, new IsInteger(subject), low, Ir.int32(0));
      }
      case TAG -> Ir.call(Primitives.TAG_KEY, null, subject);
      case STRING -> Ir.call(Primitives.STRING_KEY, null, subject);
      case OTHER -> Ir.int32(0);
    };
  }
}

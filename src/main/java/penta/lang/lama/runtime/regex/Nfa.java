package penta.lang.lama.runtime.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import penta.regex.CharacterSet;
import penta.regex.MalformedPattern;
import penta.regex.Pattern;
import penta.regex.Pattern.Anchor;

/** Thompson's automaton for a pattern: numbered steps, each of which names those that follow. */
final class Nfa {
  /** The number of the step at which a match ends. */
  static final int ACCEPT = 0;

  /** Counts multiply when they nest; this stops a short pattern from filling the memory. */
  private static final int MOST_NODES = 1 << 20;

  private final List<Step> steps = new ArrayList<>();
  private final BitSet referencedGroups = new BitSet();
  private final int start;
  private int nodesCompiled;

  sealed interface Step {}

  record Accept() implements Step {}

  record Consume(CharacterSet bytes, int next) implements Step {}

  record Fork(int one, int other) implements Step {}

  record Require(Anchor anchor, int next) implements Step {}

  /** Notes the position as a bound of a group: 2n for the start of group n, 2n + 1 for its end. */
  record Mark(int bound, int next) implements Step {}

  /** Consumes the text that a group matched last. */
  record Recall(int group, int next) implements Step {}

  Nfa(Pattern pattern) {
    start = compile(pattern, add(new Accept()));
  }

  int start() {
    return start;
  }

  Step step(int number) {
    return steps.get(number);
  }

  boolean hasBackReferences() {
    return !referencedGroups.isEmpty();
  }

  /** Returns how many bounds the steps can mark. */
  int boundCount() {
    return 2 * referencedGroups.length();
  }

  /**
   * Adds the steps that match a node and go on to {@code next}, and returns the first. As that
   * works from right to left, a back-reference is known by the time its group is reached.
   */
  private int compile(Pattern node, int next) {
    if (++nodesCompiled > MOST_NODES) {
      throw new MalformedPattern("the pattern is too large", 0, 0, "use smaller counts");
    }
    return switch (node) {
      case CharacterSet bytes -> add(new Consume(bytes, next));
      case Anchor anchor -> add(new Require(anchor, next));
      case Pattern.Sequence(List<Pattern> parts) -> compileSequence(parts, next);
      case Pattern.Choice(List<Pattern> alternatives) -> compileChoice(alternatives, next);
      case Pattern.Repeat repeat -> compileRepeat(repeat, next);
      case Pattern.Group group -> compileGroup(group, next);
      case Pattern.BackReference(int group) -> {
        referencedGroups.set(group);
        yield add(new Recall(group, next));
      }
    };
  }

  private int compileSequence(List<Pattern> parts, int next) {
    int first = next;
    for (Pattern part : parts.reversed()) {
      first = compile(part, first);
    }
    return first;
  }

  private int compileChoice(List<Pattern> alternatives, int next) {
    int first = compile(alternatives.getLast(), next);
    for (int i = alternatives.size() - 2; i >= 0; i--) {
      first = add(new Fork(compile(alternatives.get(i), next), first));
    }
    return first;
  }

  private int compileRepeat(Pattern.Repeat repeat, int next) {
    int first = next;
    int required = repeat.least();
    if (repeat.most() == Pattern.Repeat.ANY) {
      // The loop's body doubles as the last required pass, so nested pluses do not multiply.
      int loop = add(new Accept());
      int body = compile(repeat.body(), loop);
      steps.set(loop, new Fork(body, next));
      first = required == 0 ? loop : body;
      required--;
    } else {
      for (int i = required; i < repeat.most(); i++) {
        first = add(new Fork(compile(repeat.body(), first), next));
      }
    }
    for (int i = 0; i < required; i++) {
      first = compile(repeat.body(), first);
    }
    return first;
  }

  private int compileGroup(Pattern.Group group, int next) {
    if (!referencedGroups.get(group.number())) {
      return compile(group.body(), next);
    }
    int end = add(new Mark(2 * group.number() + 1, next));
    return add(new Mark(2 * group.number(), compile(group.body(), end)));
  }

  private int add(Step step) {
    steps.add(step);
    return steps.size() - 1;
  }
}

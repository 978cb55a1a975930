package penta.lang.conlanglang.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import penta.lang.conlanglang.regex.Step.Kind;
import penta.regex.CharacterSet;
import penta.regex.Pattern;
import penta.regex.Pattern.Anchor;
import penta.regex.Pattern.Choice;
import penta.regex.Pattern.Group;
import penta.regex.Pattern.Repeat;
import penta.regex.Pattern.Sequence;

/**
 * The steps of a pattern: Thompson's automaton, built from the end, with one group watched.
 *
 * <p>A repeat makes no empty pass beyond its minimum. So each part of the pattern gets two ways in:
 * the usual one, and one for when such a pass has begun and taken nothing yet. The second leads
 * nowhere unless a character is taken. As a result, every cycle in the graph takes a character.
 */
final class Graph {
  /** Leads nowhere, and so never gets into the graph. */
  private final Step deadEnd = new Step(Kind.FORK);

  private final int watchedGroup;
  private final List<Step> steps = new ArrayList<>();
  private final Step accept = new Step(Kind.ACCEPT);
  private final Step start;

  private record Entry(Step usual, Step inEmptyPass) {}

  /** Builds the graph that watches a group, or the whole match if that is 0. */
  Graph(Pattern pattern, int watchedGroup) {
    this.watchedGroup = watchedGroup;
    start = build(new Group(0, pattern), new Entry(accept, accept)).usual();
    Deque<Step> afterCharacters = new ArrayDeque<>();
    afterCharacters.add(start);
    while (!afterCharacters.isEmpty()) {
      number(afterCharacters.remove(), afterCharacters);
    }
  }

  Step start() {
    return start;
  }

  Step accept() {
    return accept;
  }

  /** Returns the steps by their numbers. */
  List<Step> steps() {
    return steps;
  }

  private Entry build(Pattern pattern, Entry next) {
    return switch (pattern) {
      case CharacterSet characters -> {
        Step step = new Step(Kind.CONSUME, next.usual());
        step.characters = characters;
        yield new Entry(step, step);
      }
      case Anchor.LINE_START -> pass(Kind.LINE_START, next);
      case Anchor.LINE_END -> pass(Kind.LINE_END, next);
      case Anchor _, Pattern.BackReference _ ->
          throw new IllegalArgumentException("not in this dialect: " + pattern);
      case Sequence(List<Pattern> items) -> {
        Entry entry = next;
        for (Pattern item : items.reversed()) {
          entry = build(item, entry);
        }
        yield entry;
      }
      case Choice(List<Pattern> alternatives) -> choice(alternatives, next);
      case Repeat repeat -> repeat(repeat, next);
      case Group(int number, Pattern body) ->
          number == watchedGroup
              ? pass(Kind.OPEN, build(body, pass(Kind.CLOSE, next)))
              : build(body, next);
    };
  }

  /** Forks by halves, so that a walk gets to any of many alternatives in few steps. */
  private Entry choice(List<Pattern> alternatives, Entry next) {
    int middle = alternatives.size() / 2;
    if (middle == 0) {
      return build(alternatives.getFirst(), next);
    }
    return fork(
        choice(alternatives.subList(0, middle), next),
        choice(alternatives.subList(middle, alternatives.size()), next));
  }

  private Entry repeat(Repeat repeat, Entry next) {
    Entry entry = next;
    if (repeat.most() == Repeat.ANY) {
      Step again = new Step(Kind.FORK);
      Entry onePass = optionalPass(repeat.body(), again);
      again.next = onePass.usual() == deadEnd ? next.usual() : onePass.usual();
      again.other = next.usual();
      entry = new Entry(again, fork(onePass.usual(), next.inEmptyPass()));
    }
    for (int count = repeat.least(); count < repeat.most(); count++) {
      entry = fork(optionalPass(repeat.body(), entry.usual()), next);
    }
    for (int count = 0; count < repeat.least(); count++) {
      entry = build(repeat.body(), entry);
    }
    return entry;
  }

  private Entry optionalPass(Pattern body, Step next) {
    Step first = build(body, new Entry(next, deadEnd)).inEmptyPass();
    return new Entry(first, first);
  }

  private Entry pass(Kind kind, Entry next) {
    Step usual = pass(kind, next.usual());
    return new Entry(usual, hasOneWayIn(next) ? usual : pass(kind, next.inEmptyPass()));
  }

  private Step pass(Kind kind, Step next) {
    return next == deadEnd ? deadEnd : new Step(kind, next);
  }

  private Entry fork(Entry first, Entry second) {
    Step usual = fork(first.usual(), second.usual());
    boolean isAlike = hasOneWayIn(first) && hasOneWayIn(second);
    return new Entry(usual, isAlike ? usual : fork(first.inEmptyPass(), second.inEmptyPass()));
  }

  private Step fork(Step first, Step second) {
    if (first == deadEnd || second == deadEnd) {
      return first == deadEnd ? second : first;
    }
    Step fork = new Step(Kind.FORK, first);
    fork.other = second;
    return fork;
  }

  private static boolean hasOneWayIn(Entry entry) {
    return entry.usual() == entry.inEmptyPass();
  }

  /** Numbers a step after those that it reaches without a character, and notes it as a source. */
  private void number(Step step, Deque<Step> afterCharacters) {
    if (step.number != Step.UNNUMBERED) {
      return;
    }
    if (step.kind == Kind.CONSUME) {
      afterCharacters.add(step.next);
    } else if (step.kind != Kind.ACCEPT) {
      number(step.next, afterCharacters);
    }
    if (step.kind == Kind.FORK) {
      number(step.other, afterCharacters);
      step.other.sources.add(step);
    }
    if (step.kind != Kind.ACCEPT) {
      step.next.sources.add(step);
    }
    step.number = steps.size();
    steps.add(step);
  }
}

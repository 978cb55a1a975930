package penta.lang.conlanglang.regex;

import static penta.lang.conlanglang.regex.Outlook.CLOSES_GROUP;
import static penta.lang.conlanglang.regex.Outlook.TAKES_OTHER;

import java.util.Objects;
import penta.lang.conlanglang.regex.Step.Kind;
import penta.regex.Pattern;
import penta.runtime.StopSignal;

/** Finds the matches of a pattern, and replaces one of its groups in them. For one thread only. */
public final class Matcher {
  private final Step start;
  private final Outlooks outlooks;
  private final Survey survey;

  /** Makes a matcher that replaces a group, or the whole match if that is 0. */
  public Matcher(Pattern pattern, int group) {
    Graph graph = new Graph(pattern, group);
    start = graph.start();
    outlooks = new Outlooks(graph);
    survey = new Survey(outlooks);
  }

  public boolean matchesAnywhere(byte[] subject) {
    Outlook outlook = outlooks.atEnd(subject);
    int offset = subject.length;
    while (!outlook.startsMatch && offset > 0) {
      int character = Utf8.before(subject, offset);
      offset -= Utf8.width(character);
      outlook = outlooks.at(subject, offset, character, outlook);
    }
    return outlook.startsMatch;
  }

  /** Tells whether a match starts exactly at an offset, which may be any number. */
  public boolean matchesAt(byte[] subject, int offset) {
    survey.turnTo(subject);
    return offset >= 0 && offset <= subject.length && startsMatch(offset);
  }

  /** Replaces every pass of the group in every match. What follows a pass may match again. */
  public byte[] replaceAll(byte[] subject, byte[] replacement) {
    survey.turnTo(subject);
    Rewriting rewriting = new Rewriting();
    int offset = 0;
    while (offset <= subject.length) {
      offset = startsMatch(offset) ? Math.max(offset + 1, walk(offset, rewriting)) : offset + 1;
    }
    return rewriting.apply(subject, replacement);
  }

  private boolean startsMatch(int offset) {
    Outlook outlook = survey.at(offset);
    return outlook != null && outlook.startsMatch;
  }

  /**
   * Follows the best way through the match that starts at an offset.
   *
   * @return where the last pass of the group ends, or the match if it has none. Going no further
   *     than that keeps matches that overlap from being walked twice
   */
  private int walk(int matchStart, Rewriting rewriting) {
    int offset = matchStart;
    int passStart = matchStart;
    Outlook outlook = Objects.requireNonNull(survey.at(offset));
    Step step = start;
    while (step.kind != Kind.ACCEPT) {
      StopSignal.poll();
      switch (step.kind) {
        case CONSUME -> {
          do {
            outlook = survey.at(++offset);
          } while (outlook == null);
        }
        case OPEN -> passStart = offset;
        case CLOSE -> {
          rewriting.replace(passStart, offset);
          if ((outlook.prospectOf(step.next) & CLOSES_GROUP) == 0) {
            return offset;
          }
        }
        case FORK, LINE_START, LINE_END, ACCEPT -> {}
      }
      boolean turns = step.kind == Kind.FORK && (outlook.prospectOf(step) & TAKES_OTHER) != 0;
      step = turns ? step.other : step.next;
    }
    return offset;
  }
}

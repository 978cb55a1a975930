package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.ValueType.Simple.VOID;
import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.fortyone.syntax.SyntaxErrors;
import penta.source.Span;

/**
 * Tries small changes to a phrase that has no meaning. A change is only suggested if the phrase
 * then passes the check, types and all. The work is rationed, so many errors stay cheap.
 */
final class Repairs {
  /** In items read. One phrase may use a part of what there is for the whole program. */
  private static final int BUDGET = 2_000_000;

  private static final int BUDGET_OF_A_PHRASE = 100_000;

  private final Context context;
  private final Groups groups;
  private int budget = BUDGET;
  private int stopAt;

  Repairs(Context context, Groups groups) {
    this.context = context;
    this.groups = groups;
  }

  /** Returns the meaning of a phrase, which is broken if it has none. */
  Term meaning(Phrase phrase) {
    budget -= phrase.size();
    return Reading.of(phrase, context, groups).term();
  }

  private void startSearch() {
    stopAt = Math.max(0, budget - BUDGET_OF_A_PHRASE);
  }

  private boolean mayGoOn() {
    return budget > stopAt;
  }

  Optional<Diagnostic> parentheses(Phrase phrase) {
    startSearch();
    List<Span> added = new ArrayList<>();
    if (!addParentheses(phrase, 0, added)) {
      return Optional.empty();
    }
    Span first = added.getFirst();
    Diagnostic error =
        Diagnostic.error("these words need parentheses around them", first)
            .withLabel("to be used as a value here");
    for (Span other : added.subList(1, added.size())) {
      error = error.withRelated(other, "and so do these");
    }
    error = error.withHelp("write `" + withParentheses(phrase.span(), added) + "`");
    return Optional.of(added.size() > 1 ? error : error.withReplacement("(" + first.text() + ")"));
  }

  /**
   * Searches depth first, for the longest groups first. No group ends before the one that was added
   * last, so each set of groups is tried in only one order.
   */
  private boolean addParentheses(Phrase phrase, int earliestEnd, List<Span> added) {
    for (int start = 0; start < phrase.size() && mayGoOn(); start++) {
      for (int end = phrase.size(); end >= Math.max(start + 2, earliestEnd) && mayGoOn(); end--) {
        Optional<Phrase> grouped = grouping(phrase, start, end);
        if (grouped.isPresent()) {
          added.add(grouped.get().get(start).span());
          if (!meaning(grouped.get()).isBroken()
              || addParentheses(grouped.get(), start + 1, added)) {
            return true;
          }
          added.removeLast();
        }
      }
    }
    return false;
  }

  /** Puts some items in a group, if they are a value that could not do without one. */
  private Optional<Phrase> grouping(Phrase phrase, int start, int end) {
    Phrase part = phrase.slice(start, end);
    budget -= part.size();
    boolean isSignedArgument =
        part.size() == 2 && start > 0 && phrase.get(start - 1) instanceof Item.Operand;
    if (!isSignedArgument && part.items().stream().noneMatch(Item.Word.class::isInstance)) {
      return Optional.empty();
    }
    Term value = meaning(part);
    if (value.isBroken() || value.type() == VOID) {
      return Optional.empty();
    }
    List<Item> items = new ArrayList<>(phrase.items().subList(0, start));
    items.add(groups.around(part, value));
    items.addAll(phrase.items().subList(end, phrase.size()));
    return Optional.of(new Phrase(items));
  }

  private static String withParentheses(Span whole, List<Span> groups) {
    StringBuilder text = new StringBuilder();
    for (int at = whole.start(); at < whole.end(); at++) {
      for (Span group : groups) {
        text.append(group.start() == at ? "(" : "");
      }
      char c = whole.source().text().charAt(at);
      if (!Character.isWhitespace(c) || text.charAt(text.length() - 1) != ' ') {
        text.append(Character.isWhitespace(c) ? ' ' : c);
      }
      for (Span group : groups) {
        text.append(group.end() == at + 1 ? ")" : "");
      }
    }
    return text.toString();
  }

  /**
   * Finds a whole statement at the start of a phrase, with a line break or another one after it.
   */
  Optional<Diagnostic> fullStop(Phrase phrase) {
    startSearch();
    for (int end = 1; end < phrase.size() && mayGoOn(); end++) {
      Span last = phrase.get(end - 1).span();
      Span between = last.gapTo(phrase.get(end).span());
      if (meaning(phrase.slice(0, end)).type() == VOID
          && (between.text().contains("\n")
              || meaning(phrase.slice(end, phrase.size())).type() == VOID)) {
        return Optional.of(SyntaxErrors.missingFullStop(last.gapAfter()));
      }
    }
    return Optional.empty();
  }

  /** Finds a word that was meant to be the variable of the same name. */
  Optional<Diagnostic> underscore(Phrase phrase) {
    startSearch();
    List<Item> all = new ArrayList<>(phrase.items());
    for (int i = 0; i < phrase.size() && mayGoOn(); i++) {
      if (phrase.get(i) instanceof Item.Word word
          && context.variables.use(word.text()).isPresent()) {
        List<Item> one = new ArrayList<>(phrase.items());
        one.set(i, new Item.Reference(word.text(), word.span()));
        all.set(i, one.get(i));
        if (!meaning(new Phrase(one)).isBroken() || !meaning(new Phrase(all)).isBroken()) {
          String variable = Sentences.asVariable(word.text());
          return Optional.of(
              Diagnostic.error("a variable needs a `_` before its name", word.span())
                  .withHelp("write " + quote(variable))
                  .withReplacement(variable));
        }
      }
    }
    return Optional.empty();
  }
}

package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.ValueType.Simple.VOID;

import org.jspecify.annotations.Nullable;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.fortyone.syntax.Script;

/**
 * Gives phrases their meanings, from the innermost groups outwards, and reports those with none.
 */
final class Phrases {
  private final Context context;
  private final Script script;
  private final Groups groups = new Groups();

  /** Made at the first error, so that a correct program does not load it. */
  private @Nullable Explainer explainer;

  Phrases(Context context, Script script) {
    this.context = context;
    this.script = script;
  }

  Term term(Phrase phrase) {
    context.indexing.phrase(phrase);
    boolean hasBrokenGroup = false;
    for (Item item : phrase.items()) {
      if (item instanceof Item.Group group) {
        if (!groups.knows(group)) {
          groups.learn(group, term(group.inner()));
        }
        hasBrokenGroup |= groups.meaningOf(group).isBroken();
      }
    }
    if (phrase.isBroken()) {
      return Term.broken();
    }
    Reading reading = Reading.of(phrase, context, groups);
    if (reading.mistakes().isEmpty()) {
      return reading.term();
    }
    if (explainer == null) {
      explainer = new Explainer(context, groups, script);
    }
    context.indexing.pause();
    explainer.explain(phrase, reading.mistakes(), hasBrokenGroup).forEach(context::report);
    context.indexing.resume();
    return Term.broken();
  }

  /** Gives the meaning of a phrase that must have a value. */
  Term value(Phrase phrase) {
    Term term = term(phrase);
    if (term.type() != VOID) {
      return term;
    }
    context.report(Sentences.noValue(phrase.span()));
    return Term.broken();
  }

  /** Gives the meaning of a phrase of one type. See {@link Sentences#mismatch} for {@code need}. */
  Term value(Phrase phrase, ValueType wanted, String need) {
    return require(value(phrase), phrase, wanted, need);
  }

  /** Like {@link #value(Phrase, ValueType, String)}, for a phrase that has been read already. */
  Term require(Term term, Phrase phrase, ValueType wanted, String need) {
    if (term.fits(wanted)) {
      return term.as(wanted);
    }
    context.report(Sentences.mismatch(need, wanted, term, phrase.span()));
    return Term.broken();
  }
}

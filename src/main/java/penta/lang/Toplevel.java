package penta.lang;

import java.util.Collection;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostics;
import penta.ir.Program;
import penta.source.Source;

/**
 * A language's side of one interactive session: a program that arrives an entry at a time.
 *
 * <p>An entry is checked in the scope that the earlier ones left, and lowered to a unit that runs
 * once. A name that it defines again hides the old meaning, which earlier code goes on using.
 */
public interface Toplevel {
  /** How far a text is from being an entry. */
  enum Progress {
    COMPLETE,
    /** It is whole, but the next line may belong to it, as an {@code Otherwise} would. */
    EXTENSIBLE,
    UNFINISHED,
    /** It has a syntax error that no further line can repair. */
    BROKEN;

    /** Judges a text by what its parser has reported. */
    public static Progress after(Diagnostics parsing) {
      if (parsing.endedEarly()) {
        return UNFINISHED;
      }
      return parsing.hasErrors() ? BROKEN : COMPLETE;
    }
  }

  /**
   * What the user has entered.
   *
   * @param number different for each entry of a session
   * @param showsValue whether an expression at its end is to be printed
   */
  record Entry(Source source, int number, boolean showsValue) {
    public String unitName() {
      return "entry" + number;
    }
  }

  /**
   * An entry that has been checked.
   *
   * @param lower is called only without errors, and at most once. Its units are then loaded
   * @param keep makes the entry's definitions visible to later entries. It is called on the
   *     program's thread, if the entry runs to its end
   */
  record Checked(Supplier<Program> lower, Runnable keep) {}

  /**
   * Parses a text that ends with a line feed, and tells the indexer its tokens. Changes nothing.
   */
  Progress parse(Source text, Diagnostics diagnostics);

  /** Tells whether a line belongs to the {@link Progress#EXTENSIBLE} text before it. */
  default boolean isContinued(String text, String line) {
    return false;
  }

  /** Parses and checks an entry. Until it is kept, no name changes its meaning. */
  Checked check(Entry entry, Diagnostics diagnostics);

  /**
   * Returns the names that an entry can use beside those of the glossary. Of a phrase, each run of
   * words is a name, with the space before the next gap.
   */
  Collection<String> names();

  /**
   * Tells whether the units are <em>open</em>: a later one may use the very functions, globals and
   * records of an earlier one. If not, they reach one another through exports alone.
   */
  default boolean hasOpenUnits() {
    return true;
  }
}

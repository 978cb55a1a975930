package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.lang.lama.runtime.Standard;
import penta.lang.support.Scope;

/**
 * The operators in scope where the parser is, and their precedence.
 *
 * <p>Only spellings go out of scope. A level that is left empty stays, since it does not change the
 * order of the others.
 */
public final class OperatorTable {
  static final String ASSIGNMENT = ":=";

  /** Ranks are far apart, so that a new level nearly always fits between two without moving any. */
  private static final long RANK_STEP = 1L << 36;

  /** A precedence level, in a list that runs from the loosest to the tightest. */
  static final class Level {
    private final Associativity associativity;
    private final List<String> builtIns;
    private final List<String> exported = new ArrayList<>();
    private long rank;
    private @Nullable Level looser;
    private @Nullable Level tighter;

    private Level(Associativity associativity, List<String> builtIns) {
      this.associativity = associativity;
      this.builtIns = builtIns;
    }

    Associativity associativity() {
      return associativity;
    }

    boolean isTighterThan(Level other) {
      return rank > other.rank;
    }
  }

  /** An operator in scope. */
  record Entry(String spelling, Level level, Operator.Origin origin) {}

  private final Scope<Entry> entries = new Scope<>();
  private final List<String> builtIns = new ArrayList<>();

  /** Holds no operator, and saves the list from having a special case at its start. */
  private final Level floor;

  private int longestSpelling;
  private boolean hasArrow;

  /** Goes on from a table, and leaves its spellings and the order of its levels as they are. */
  OperatorTable(OperatorTable earlier) {
    floor = earlier.floor;
    builtIns.addAll(earlier.builtIns);
    earlier.entries.own().values().forEach(this::declare);
  }

  public OperatorTable(Standard standard) {
    floor = new Level(Associativity.RIGHT, List.of());
    Level level = builtIn(floor, Associativity.RIGHT, ASSIGNMENT);
    level = builtIn(level, Associativity.RIGHT, ":");
    level = builtIn(level, Associativity.LEFT, "!!");
    level = builtIn(level, Associativity.LEFT, "&&");
    level =
        standard == Standard.V1_10
            ? builtIn(level, Associativity.NONE, "<", "<=", ">", ">=", "!=", "==")
            : builtIn(level, Associativity.NONE, "<", "<=", ">", ">=", "!=", "=", "==");
    level = builtIn(level, Associativity.LEFT, "-", "+");
    // Concatenation is a function of Std, which every unit imports.
    define("++", level, false);
    builtIn(level, Associativity.LEFT, "%", "/", "*");
  }

  void enterScope() {
    entries.enter();
  }

  void exitScope() {
    entries.exit();
  }

  Optional<Entry> find(String spelling) {
    return entries.find(spelling);
  }

  /** Returns the longest operator in scope that a run of symbols starts with. */
  Optional<Entry> longestAtStartOf(String symbols) {
    for (int length = Math.min(symbols.length(), longestSpelling); length > 0; length--) {
      Optional<Entry> entry = find(symbols.substring(0, length));
      if (entry.isPresent()) {
        return entry;
      }
    }
    return Optional.empty();
  }

  /** Returns an entry with which parsing can go on past an operator that is not in scope. */
  Entry unknown(String spelling) {
    return new Entry(spelling, floor, Operator.Origin.UNKNOWN);
  }

  /** Tells whether a {@code ->} may be the start of an operator, and not only punctuation. */
  boolean hasArrow() {
    return hasArrow;
  }

  boolean isBuiltInSpelling(String spelling) {
    return builtIns.contains(spelling);
  }

  /** Returns the level at a place, which is new unless the place is {@link Placement#AT}. */
  Level level(Placement placement, Level anchor, Associativity associativity) {
    Level looser = anchor.looser == null ? floor : anchor.looser;
    return switch (placement) {
      case AT -> anchor;
      case BEFORE -> insertAbove(looser, new Level(associativity, List.of()));
      case AFTER -> insertAbove(anchor, new Level(associativity, List.of()));
    };
  }

  void define(String spelling, Level level, boolean isPublic) {
    declare(new Entry(spelling, level, Operator.Origin.DEFINED));
    if (isPublic) {
      level.exported.add(spelling);
    }
  }

  void addImported(ExportedOperator operator) {
    Level anchor = find(operator.anchor()).orElse(unknown(operator.anchor())).level();
    Level level = level(operator.placement(), anchor, operator.associativity());
    define(operator.spelling(), level, false);
  }

  /**
   * Describes the public operators by their neighbours among the built-in and the public ones,
   * which are all that an importer will have.
   */
  List<ExportedOperator> exports() {
    List<ExportedOperator> exports = new ArrayList<>();
    String previous = null;
    for (Level level = floor; level != null; level = level.tighter) {
      Placement placement = Placement.AFTER;
      if (!level.builtIns.isEmpty()) {
        previous = level.builtIns.getLast();
        placement = Placement.AT;
      }
      for (String spelling : level.exported) {
        exports.add(
            previous == null
                ? new ExportedOperator(spelling, level.associativity, Placement.BEFORE, ASSIGNMENT)
                : new ExportedOperator(spelling, level.associativity, placement, previous));
        previous = spelling;
        placement = Placement.AT;
      }
    }
    return exports;
  }

  /** Adds a level of built-in operators, the last of which stands for it in an export. */
  private Level builtIn(Level looser, Associativity associativity, String... spellings) {
    Level level = insertAbove(looser, new Level(associativity, List.of(spellings)));
    for (String spelling : spellings) {
      builtIns.add(spelling);
      declare(new Entry(spelling, level, Operator.Origin.BUILT_IN));
    }
    return level;
  }

  private void declare(Entry entry) {
    entries.declare(entry.spelling(), entry);
    longestSpelling = Math.max(longestSpelling, entry.spelling().length());
    hasArrow |= entry.spelling().startsWith("->");
  }

  private Level insertAbove(Level looser, Level level) {
    Level tighter = looser.tighter;
    level.looser = looser;
    level.tighter = tighter;
    looser.tighter = level;
    if (tighter == null) {
      level.rank = looser.rank + RANK_STEP;
      return level;
    }
    tighter.looser = level;
    level.rank = looser.rank + (tighter.rank - looser.rank) / 2;
    if (level.rank == looser.rank) {
      spreadRanks();
    }
    return level;
  }

  private void spreadRanks() {
    long rank = 0;
    for (Level level = floor; level != null; level = level.tighter) {
      level.rank = rank;
      rank += RANK_STEP;
    }
  }
}

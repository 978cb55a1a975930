package penta.lang.lama.syntax;

import java.util.List;
import java.util.Optional;

/** What the parser must know of other units, because their operators change the grammar. */
public interface Notations {
  /**
   * Returns the operators that an import brings, or nothing if its unit cannot be loaded. It may be
   * asked about one import twice.
   */
  Optional<List<ExportedOperator>> operatorsOf(Name unit);

  /** Returns a unit that exports this operator, so that an error can suggest it. */
  Optional<String> unitExporting(String spelling);
}

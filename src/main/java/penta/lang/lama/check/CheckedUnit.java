package penta.lang.lama.check;

import java.util.List;
import penta.lang.lama.syntax.ExportedOperator;
import penta.source.Source;

/**
 * One source file after checking.
 *
 * @param imports each once, in the order in which they are initialised: those that {@code syntax}
 *     and {@code lazy} imply, {@link UnitId#STD}, then the written ones
 * @param body the outermost scope, which defines the globals and the top-level functions
 * @param operators the notation of the public operators
 */
public record CheckedUnit(
    UnitId id,
    Source source,
    List<UnitId> imports,
    Term.Scope body,
    List<ExportedOperator> operators) {}

package penta.lang.lama.syntax;

import java.util.List;
import penta.lang.support.Damage;
import penta.source.Source;

/**
 * One source file after parsing.
 *
 * @param imports the units that the file names, in order
 * @param usesLazy whether {@code lazy} occurs, which imports {@code Lazy}
 * @param usesSyntax whether {@code syntax} occurs, which imports {@code Ostap}
 * @param operators the notation of the public operators
 */
public record SyntaxTree(
    Source source,
    List<Name> imports,
    boolean usesLazy,
    boolean usesSyntax,
    Block body,
    List<ExportedOperator> operators,
    Damage damage) {}

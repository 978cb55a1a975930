package penta.lang.tiny.check;

import java.util.Map;
import penta.lang.tiny.syntax.Expr.Name;
import penta.lang.tiny.syntax.SyntaxTree;

/**
 * A program whose names are resolved.
 *
 * @param definitions for each use of a name, the place that defines it
 */
public record CheckedProgram(SyntaxTree tree, Map<Name, Name> definitions) {}

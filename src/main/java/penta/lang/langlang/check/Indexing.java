package penta.lang.langlang.check;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import penta.index.Entity;
import penta.index.Indexer;
import penta.index.Indexer.Visibility;
import penta.index.Synopsis;
import penta.lang.langlang.syntax.Expr;
import penta.source.Span;

/**
 * Tells an indexer of the variables. To an editor, a name is one variable for as long as it keeps
 * its type, and is known by the first of those assignments.
 */
final class Indexing {
  private record Variable(Span definition, ValueType type) {}

  private final Indexer indexer;
  private final Map<String, Variable> variables = new HashMap<>();

  Indexing(Indexer indexer) {
    this.indexer = indexer;
  }

  void assignment(Expr.Assignment assignment, ValueType type) {
    if (!indexer.isListening()) {
      return;
    }
    Expr.Name name = assignment.name();
    Variable earlier = variables.get(name.text());
    if (earlier != null && (earlier.type == type || type == ValueType.UNKNOWN)) {
      indexer.write(earlier.definition, name.span());
      return;
    }
    variables.put(name.text(), new Variable(name.span(), type));
    Synopsis synopsis = Synopsis.of(name.text() + ": " + type.name().toLowerCase(Locale.ROOT));
    Entity variable = Entity.named(Entity.Kind.VARIABLE, name.text(), synopsis);
    indexer.define(
        name.span(),
        variable.definedAt(name.span(), assignment.span()),
        Visibility.FROM_DEFINITION);
  }

  void use(Expr.Name name) {
    Variable variable = variables.get(name.text());
    if (variable != null) {
      indexer.read(variable.definition, name.span());
    }
  }
}

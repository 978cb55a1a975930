package penta.lang.tiny.check;

import java.util.List;
import penta.index.Entity;
import penta.index.Indexer;
import penta.index.Indexer.Visibility;
import penta.index.Synopsis;
import penta.lang.tiny.syntax.Expr.Name;
import penta.lang.tiny.syntax.SyntaxTree;

/** Describes definitions and uses to an indexer. An entity's key is the name that defines it. */
final class Indexing {
  private final Indexer indexer;

  Indexing(Indexer indexer) {
    this.indexer = indexer;
  }

  void function(SyntaxTree.Function function) {
    Name name = function.name();
    List<String> parameters = function.parameters().stream().map(Name::text).toList();
    Synopsis synopsis = Synopsis.of("fun " + name.text() + "(", parameters, ")");
    Entity entity = Entity.named(Entity.Kind.FUNCTION, name.text(), synopsis);
    indexer.define(name, entity.definedAt(name.span(), function.span()), Visibility.THROUGHOUT);
  }

  void variable(Name name, Entity.Kind kind) {
    Entity entity = Entity.named(kind, name.text(), Synopsis.of("var " + name.text()));
    indexer.define(name, entity.definedAt(name.span(), name.span()), Visibility.FROM_DEFINITION);
  }

  void read(Binding binding, Name use) {
    indexer.read(binding.name(), use.span());
  }

  void write(Binding binding, Name use) {
    indexer.write(binding.name(), use.span());
  }
}

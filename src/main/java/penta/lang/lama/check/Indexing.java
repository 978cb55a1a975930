package penta.lang.lama.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.index.Entity;
import penta.index.Entity.Kind;
import penta.index.Indexer;
import penta.index.Indexer.Visibility;
import penta.index.Occurrence;
import penta.index.Synopsis;
import penta.lang.lama.library.Builtin;
import penta.lang.lama.library.Builtins;
import penta.lang.lama.syntax.Block;
import penta.lang.lama.syntax.Decl;
import penta.lang.lama.syntax.Expr;
import penta.lang.lama.syntax.Name;
import penta.lang.lama.syntax.Pat;
import penta.lang.support.Characters;
import penta.source.Source;
import penta.source.Span;

/** Describes the bindings and the tags of one unit to an indexer. */
final class Indexing {
  /** The key of a public name. That of any other is the span of its definition. */
  private record Member(UnitId unit, String name) {}

  private record Tag(String name) {}

  private final Indexer indexer;

  Indexing(Indexer indexer, Source source, Imports imports) {
    this.indexer = indexer;
    if (indexer.isAbout(source)) {
      include(imports);
    }
  }

  private void include(Imports imports) {
    for (Imports.Exports exports : imports.units()) {
      for (Binding binding : exports.bindings()) {
        Object key = keyOf(binding);
        if (exports.unit().equals(UnitId.STD)) {
          Builtin builtin = Builtins.named(binding.name()).orElseThrow();
          indexer.describe(key, describe(builtin));
        }
        indexer.include(key);
      }
    }
  }

  private static Entity describe(Builtin builtin) {
    List<String> parameters = new ArrayList<>();
    builtin.parameters().forEach(parameter -> parameters.add(parameter.name()));
    if (builtin.form() == Builtin.Form.VARIADIC_FUNCTION) {
      parameters.add("...");
    }
    String name = builtin.name();
    Entity entity =
        builtin.form() == Builtin.Form.VARIABLE
            ? Entity.named(Kind.VARIABLE, name, Synopsis.of("var " + name))
            : callable(name, parameters);
    return entity.documented(builtin.summary());
  }

  private static Entity callable(String name, List<String> parameters) {
    boolean isOperator = !Characters.isLetter(name.charAt(0));
    Synopsis synopsis =
        Synopsis.of((isOperator ? "infix " : "fun ") + name + " (", parameters, ")");
    return Entity.named(isOperator ? Kind.OPERATOR : Kind.FUNCTION, name, synopsis);
  }

  void block(Block block) {
    indexer.cover(block.span());
  }

  void expression(Expr expr) {
    if (indexer.isListening()) {
      indexer.cover(expr.span());
      switch (expr) {
        case Expr.If _, Expr.Case _, Expr.While _, Expr.DoWhile _, Expr.For _ ->
            indexer.fold(expr.span());
        default -> {}
      }
    }
  }

  void variable(Decl.Variable variable, Binding binding) {
    if (indexer.isListening()) {
      String name = binding.name();
      Synopsis synopsis =
          variable.initializer().orElse(null) instanceof Expr.Lambda lambda
              ? Synopsis.of("var " + name + " = fun (", spellings(lambda.parameters()), ")")
              : Synopsis.of("var " + name);
      define(variable, binding, Entity.named(Kind.VARIABLE, name, synopsis));
    }
  }

  void function(Decl.Function function, Binding binding) {
    if (indexer.isListening()) {
      define(function, binding, callable(binding.name(), spellings(function.parameters())));
    }
  }

  private void define(Decl declaration, Binding binding, Entity entity) {
    Entity.Definition place =
        new Entity.Definition(
            declaration.name().span(), declaration.span(), declaration.isPublic());
    indexer.define(keyOf(binding), entity.definedAt(place), Visibility.THROUGHOUT);
  }

  /** An operator that is placed by its own spelling means the one that it hides. */
  void anchor(Decl.Function function, Names names) {
    Name anchor = function.anchor().orElse(null);
    if (anchor != null && !anchor.text().equals(function.name().text())) {
      read(names.find(anchor), anchor);
    }
  }

  void parameter(Name name) {
    if (indexer.isListening()) {
      local(Kind.PARAMETER, name);
    }
  }

  /** Notes a variable of a pattern. */
  void bound(Name name) {
    if (indexer.isListening()) {
      local(Kind.VARIABLE, name);
    }
  }

  private void local(Kind kind, Name name) {
    Entity entity = Entity.named(kind, name.text(), Synopsis.of(name.text()));
    indexer.define(name.span(), entity.definedAt(name.span(), name.span()), Visibility.THROUGHOUT);
  }

  void tag(Name name) {
    if (!indexer.isAbout(name.span().source())) {
      return;
    }
    Tag key = new Tag(name.text());
    if (!indexer.knows(key)) {
      Entity tag = Entity.named(Kind.TAG, name.text(), Synopsis.of(name.text()));
      indexer.describe(key, tag);
      indexer.include(key);
      indexer.pin(key, "a tag is data, which a program can print, compare and hash");
    }
    indexer.read(key, name.span());
  }

  void read(Optional<Binding> binding, Name name) {
    if (indexer.isListening() && binding.isPresent()) {
      indexer.read(keyOf(binding.get()), name.span());
    }
  }

  void write(Binding binding, Name name) {
    if (indexer.isListening()) {
      indexer.write(keyOf(binding), name.span());
    }
  }

  void dotCall(Expr.DotCall call, Term callee) {
    if (indexer.isListening() && callee instanceof Term.Name(Binding binding, Span name)) {
      List<Span> arguments = new ArrayList<>(List.of(call.receiver().span()));
      call.arguments().forEach(argument -> arguments.add(argument.span()));
      indexer.mention(keyOf(binding), Occurrence.Role.READ, List.of(name), arguments);
    }
  }

  private static Object keyOf(Binding binding) {
    return switch (binding) {
      case Binding.Native _ -> new Member(UnitId.STD, binding.name());
      case Binding.Global global when global.isPublic() ->
          new Member(global.unit(), binding.name());
      case Binding.Function function when function.isPublic() ->
          new Member(function.unit(), binding.name());
      default -> binding.definition().orElseThrow();
    };
  }

  private static List<String> spellings(List<Pat> patterns) {
    return patterns.stream().map(pattern -> pattern.span().text().replace('\n', ' ')).toList();
  }
}

package penta.lang.lama.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import penta.lang.lama.syntax.Block;
import penta.lang.lama.syntax.Decl;
import penta.lang.lama.syntax.Expr;
import penta.lang.lama.syntax.Name;
import penta.lang.lama.syntax.Pat;
import penta.source.Span;

/** Checks what brings names into scope: definitions, functions and branches. */
final class ScopeChecker {
  private final Checker checker;
  private final UnitId unit;
  private final Names names;
  private final Captures captures;

  ScopeChecker(Checker checker, UnitId unit, Names names, Captures captures) {
    this.checker = checker;
    this.unit = unit;
    this.names = names;
    this.captures = captures;
  }

  Term.Scope outermost(Block block) {
    List<Definition> definitions = enter(block, true);
    return new Term.Scope(definitions, body(block, Position.RESULT), block.span());
  }

  Term block(Block block, Position position) {
    List<Definition> definitions = enter(block);
    return exit(definitions, body(block, position), block.span());
  }

  /** Opens an inner scope, and checks its definitions. */
  List<Definition> enter(Block block) {
    return enter(block, false);
  }

  /** Closes the innermost scope around a term. */
  Term exit(List<Definition> definitions, Term body, Span span) {
    names.exit();
    return definitions.isEmpty() ? body : new Term.Scope(definitions, body, span);
  }

  /** Checks the expression of a scope that has been entered. */
  Term body(Block block, Position position) {
    if (block.body().isPresent()) {
      return checker.expressions.check(block.body().get(), position);
    }
    if (!position.allowsNoValue()) {
      checker.report(Misplaced.emptyScope(block, position), block.span());
    }
    return new Term.Skip(block.span());
  }

  /**
   * All the names of a scope are visible throughout it, so they are declared before any is used.
   */
  private List<Definition> enter(Block block, boolean isOutermost) {
    if (isOutermost) {
      names.enterUnit();
    } else {
      names.enter();
    }
    names.indexing.block(block);
    List<Supplier<Definition>> unchecked = new ArrayList<>();
    for (Decl declaration : block.definitions()) {
      unchecked.add(
          switch (declaration) {
            case Decl.Variable variable -> declare(variable, isOutermost);
            case Decl.Function function -> declare(function, isOutermost);
          });
    }
    List<Definition> definitions = new ArrayList<>(unchecked.size());
    for (Supplier<Definition> definition : unchecked) {
      definitions.add(definition.get());
    }
    return definitions;
  }

  private Supplier<Definition> declare(Decl.Variable variable, boolean isOutermost) {
    Name name = variable.name();
    Binding.Variable binding =
        isOutermost
            ? new Binding.Global(name.text(), unit, variable.isPublic(), Optional.of(name.span()))
            : new Binding.Local(name.text(), name.span(), captures.depth());
    names.declare(name, binding, "scope");
    names.indexing.variable(variable, binding);
    return () ->
        new Definition.Variable(
            binding, variable.initializer().map(value -> valueOf(binding, value)));
  }

  private Supplier<Definition> declare(Decl.Function function, boolean isOutermost) {
    Name name = function.name();
    Binding.Function.Reach reach =
        function.isPublic() ? Binding.Function.Reach.PUBLIC : Binding.Function.Reach.UNIT;
    Binding.Function binding =
        new Binding.Function(
            name.text(),
            function.parameters().size(),
            unit,
            isOutermost ? reach : Binding.Function.Reach.LOCAL,
            Optional.of(name.span()));
    names.declare(name, binding, "scope");
    names.indexing.function(function, binding);
    if (!isOutermost) {
      captures.declareLocal(binding);
    }
    return () -> {
      names.indexing.anchor(function, names);
      captures.enterFunction(binding);
      Routine routine =
          routine(
              name.text(),
              function.parameters(),
              name.span(),
              _ -> block(function.body(), Position.RESULT));
      return new Definition.Function(binding, routine);
    };
  }

  /** Checks the value for a variable. A lambda takes the variable's name, for traces. */
  Term valueOf(Binding.Variable variable, Expr value) {
    return value instanceof Expr.Lambda lambda
        ? lambda(variable.name(), lambda)
        : checker.expressions.value(value);
  }

  Term lambda(String name, Expr.Lambda lambda) {
    return lambda(
        name, lambda.parameters(), lambda.span(), _ -> block(lambda.body(), Position.RESULT));
  }

  /** Makes a lambda whose body is checked, or made, when its parameters are in scope. */
  Term lambda(
      String name, List<Pat> patterns, Span span, Function<List<Binding.Local>, Term> body) {
    captures.enterLambda();
    return new Term.Lambda(routine(name, patterns, span, body), span);
  }

  private Routine routine(
      String name, List<Pat> patterns, Span span, Function<List<Binding.Local>, Term> body) {
    names.enter();
    List<Binding.Local> parameters = new ArrayList<>(patterns.size());
    for (Pat pattern : patterns) {
      parameters.add(parameter(pattern, parameters.size()));
    }
    Term term = matchParameters(patterns, parameters, 0, () -> body.apply(parameters));
    names.exit();
    return captures.exit(name, parameters, term, span);
  }

  private Binding.Local parameter(Pat pattern, int index) {
    if (pattern instanceof Pat.Named(Name name, _, _) && isPlain(pattern)) {
      Binding.Local parameter = new Binding.Local(name.text(), name.span(), captures.depth());
      names.declare(name, parameter, "list of parameters");
      names.indexing.parameter(name);
      return parameter;
    }
    return new Binding.Local("_".concat(Integer.toString(index)), pattern.span(), captures.depth());
  }

  /** Wraps a body in one {@code case} for each parameter, from {@code first} on, that needs one. */
  private Term matchParameters(
      List<Pat> patterns, List<Binding.Local> parameters, int first, Supplier<Term> body) {
    for (int i = first; i < patterns.size(); i++) {
      Pat pattern = patterns.get(i);
      if (!isPlain(pattern)) {
        int next = i + 1;
        Term.Branch branch =
            branch(pattern, () -> matchParameters(patterns, parameters, next, body));
        captures.mention(parameters.get(i));
        Term argument = new Term.Name(parameters.get(i), pattern.span());
        return new Term.Case(argument, List.of(branch), pattern.span());
      }
    }
    return body.get();
  }

  private static boolean isPlain(Pat pattern) {
    return pattern instanceof Pat.Wildcard
        || (pattern instanceof Pat.Named named && named.pattern().isEmpty());
  }

  /** Makes a branch whose body is checked when its pattern's variables are in scope. */
  Term.Branch branch(Pat pattern, Supplier<Term> body) {
    names.enter();
    Term.Branch branch = new Term.Branch(checker.patterns.check(pattern), body.get());
    names.exit();
    return branch;
  }
}

package penta.lang.tiny.check;

import static penta.lang.support.Wording.count;
import static penta.lang.support.Wording.quote;

import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.index.Entity;
import penta.lang.tiny.syntax.Expr;
import penta.lang.tiny.syntax.Expr.Name;
import penta.lang.tiny.syntax.Stmt;
import penta.lang.tiny.syntax.SyntaxTree;
import penta.source.Span;

/** Checks a program. A function is visible everywhere, and a variable in the rest of its block. */
public final class Checker {
  private final Diagnostics diagnostics;
  private final Names names;
  private final Indexing indexing;
  private boolean isInFunction;

  private Checker(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.names = new Names(diagnostics);
    this.indexing = new Indexing(diagnostics.indexer());
  }

  public static CheckedProgram check(SyntaxTree tree, Diagnostics diagnostics) {
    Checker checker = new Checker(diagnostics);
    tree.functions().forEach(checker::declareFunction);
    tree.functions().forEach(checker::function);
    tree.statements().forEach(checker::statement);
    return new CheckedProgram(tree, checker.names.definitions());
  }

  private void declareFunction(SyntaxTree.Function function) {
    names.declare(new Binding.Function(function.name(), function.parameters().size()));
    indexing.function(function);
  }

  private void declareVariable(Name name, Entity.Kind kind) {
    names.declare(new Binding.Variable(name));
    indexing.variable(name, kind);
  }

  private void function(SyntaxTree.Function function) {
    isInFunction = true;
    names.enter(function.body().inside());
    function.parameters().forEach(name -> declareVariable(name, Entity.Kind.PARAMETER));
    function.body().statements().forEach(this::statement);
    names.exit();
    isInFunction = false;
  }

  private void block(Stmt.Block block) {
    names.enter(block.inside());
    block.statements().forEach(this::statement);
    names.exit();
  }

  private void statement(Stmt statement) {
    switch (statement) {
      case Stmt.Var(Name name, Expr value) -> {
        expression(value);
        declareVariable(name, Entity.Kind.VARIABLE);
      }
      case Stmt.Assign(Name name, Expr value) -> {
        variable(name).ifPresent(binding -> indexing.write(binding, name));
        expression(value);
      }
      case Stmt.If(Expr condition, Stmt.Block then, Optional<Stmt.Block> otherwise) -> {
        expression(condition);
        block(then);
        otherwise.ifPresent(this::block);
      }
      case Stmt.While(_, Expr condition, Stmt.Block body) -> {
        expression(condition);
        block(body);
      }
      case Stmt.Print(_, Expr value) -> expression(value);
      case Stmt.Return(Span keyword, Expr value) -> {
        if (!isInFunction) {
          error("`return` is outside any function", keyword);
        }
        expression(value);
      }
    }
  }

  private void expression(Expr expression) {
    switch (expression) {
      case Expr.IntLiteral _, Expr.Broken _ -> {}
      case Name name -> variable(name).ifPresent(binding -> indexing.read(binding, name));
      case Expr.Binary(_, _, Expr left, Expr right) -> {
        expression(left);
        expression(right);
      }
      case Expr.Call(Name callee, List<Expr> arguments, _) -> {
        names.resolve(callee).ifPresent(binding -> call(binding, callee, arguments.size()));
        arguments.forEach(this::expression);
      }
    }
  }

  private Optional<Binding> variable(Name use) {
    Optional<Binding> binding = names.resolve(use);
    if (binding.isPresent() && binding.get() instanceof Binding.Function) {
      error(quote(use.text()) + " is a function, and can only be called", use.span());
    }
    return binding;
  }

  private void call(Binding binding, Name callee, int given) {
    indexing.read(binding, callee);
    if (!(binding instanceof Binding.Function(_, int arity))) {
      error(quote(callee.text()) + " is not a function", callee.span());
    } else if (given != arity) {
      error(quote(callee.text()) + " takes " + count(arity, "argument"), callee.span());
    }
  }

  private void error(String title, Span span) {
    diagnostics.report(Diagnostic.error(title, span));
  }
}

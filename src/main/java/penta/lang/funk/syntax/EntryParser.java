package penta.lang.funk.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.support.Abandoned;
import penta.source.Source;
import penta.source.Span;

/**
 * Parses an entry of a session.
 *
 * <pre>
 * entry = actual | { NL | "func" ID signature block | stmt (NL | EOF) }
 * </pre>
 */
public final class EntryParser {
  private final Tokens tokens;
  private final StatementParser parser;
  private final List<Stmt.Var> variables = new ArrayList<>();
  private final List<SyntaxTree.Function> functions = new ArrayList<>();
  private final List<Stmt> statements = new ArrayList<>();

  /**
   * What was entered.
   *
   * @param declarations the functions that it starts with and the variables among them, which are
   *     read as in a file
   * @param value is present if the entry is an expression, and then nothing else is
   */
  public record Entry(SyntaxTree declarations, Stmt.Block statements, Optional<Expr> value) {}

  private EntryParser(Source source, Diagnostics diagnostics) {
    tokens = new Tokens(Lexer.tokenize(source, diagnostics), diagnostics);
    parser = new StatementParser(tokens);
  }

  /** Tries both readings, and believes the one that gets further. */
  public static Entry parse(Source source, Diagnostics diagnostics) {
    Diagnostics asValue = new Diagnostics();
    Diagnostics asStatements = new Diagnostics();
    new EntryParser(source, asValue).value();
    new EntryParser(source, asStatements).statements();
    EntryParser parser = new EntryParser(source, diagnostics);
    boolean isStatement = Habits.foreignKeyword(parser.tokens.current()).isPresent();
    return !asValue.hasErrors() || (!isStatement && reach(asValue) > reach(asStatements))
        ? parser.value()
        : parser.statements();
  }

  private static int reach(Diagnostics diagnostics) {
    return diagnostics.inSourceOrder().stream()
        .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
        .mapToInt(error -> error.span().start())
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  private Entry value() {
    try {
      Expr value = endsAfterNewlines() ? null : parser.actual();
      if (!endsAfterNewlines()) {
        throw tokens.abandon(tokens.expected("the end of the line"));
      }
      return entry(Optional.ofNullable(value));
    } catch (Abandoned _) {
      return entry(Optional.empty());
    }
  }

  private Entry statements() {
    while (!endsAfterNewlines()) {
      if (parser.atFunctionDeclaration()) {
        function();
        continue;
      }
      Stmt statement = parser.statementOrBroken();
      if (statement instanceof Stmt.Var declaration && statements.isEmpty()) {
        variables.add(declaration);
      } else {
        statements.add(statement);
      }
    }
    if (functions.isEmpty()) {
      statements.addAll(0, variables);
      variables.clear();
    }
    return entry(Optional.empty());
  }

  /** A function that follows a statement is the same as a variable with a literal. */
  private void function() {
    int start = tokens.position();
    try {
      SyntaxTree.Function function = parser.function();
      if (statements.isEmpty() || function.signature().isEmpty()) {
        functions.add(function);
      } else {
        Name name = function.name();
        Expr literal =
            new Expr.FunctionLiteral(function.signature().get(), function.body(), name.span());
        statements.add(new Stmt.Var(List.of(name), Optional.empty(), List.of(literal)));
      }
    } catch (Abandoned _) {
      tokens.skipStatement(start);
    }
  }

  /** Passes line breaks, and tells whether the text ends after them. */
  private boolean endsAfterNewlines() {
    while (tokens.at(TokenKind.NEWLINE)) {
      tokens.advance();
    }
    return tokens.atEnd();
  }

  private Entry entry(Optional<Expr> value) {
    Span end = tokens.current().span();
    return new Entry(
        new SyntaxTree(variables, functions, tokens.damage()),
        new Stmt.Block(statements, end.source().span(0, end.end()), end),
        value);
  }
}

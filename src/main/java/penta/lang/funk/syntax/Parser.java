package penta.lang.funk.syntax;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostics;
import penta.lang.support.Abandoned;
import penta.source.Source;

/**
 * Parses a file.
 *
 * <pre>
 * program = { NL | "func" ID signature block | vardec (NL | EOF) }
 * </pre>
 */
public final class Parser {
  private final Tokens tokens;
  private final StatementParser statements;
  private final List<Stmt.Var> variables = new ArrayList<>();
  private final List<SyntaxTree.Function> functions = new ArrayList<>();

  private Parser(Tokens tokens) {
    this.tokens = tokens;
    this.statements = new StatementParser(tokens);
  }

  public static SyntaxTree parse(Source source, Diagnostics diagnostics) {
    return new Parser(new Tokens(Lexer.tokenize(source, diagnostics), diagnostics)).program();
  }

  private SyntaxTree program() {
    boolean lost = false;
    while (!tokens.atEnd()) {
      if (tokens.at(TokenKind.NEWLINE)) {
        tokens.advance();
      } else if (tokens.at("var") || tokens.at("func")) {
        declaration();
        lost = false;
      } else {
        // One stray brace leaves the whole rest of a function out here.
        if (!lost) {
          tokens.mismatch(Habits.atTopLevel(tokens.expected("`func` or `var`"), tokens.current()));
        }
        tokens.skipStatement(tokens.position());
        lost = true;
      }
    }
    return new SyntaxTree(variables, functions, tokens.damage());
  }

  private void declaration() {
    int start = tokens.position();
    try {
      if (tokens.at("var")) {
        variables.add(statements.variables());
        statements.endOfStatement();
      } else {
        functions.add(statements.function());
      }
    } catch (Abandoned _) {
      tokens.skipStatement(start);
    }
  }
}

package penta.lang.funk.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.lang.support.Abandoned;
import penta.source.Span;

/**
 * Parses blocks and statements.
 *
 * <pre>
 * block  = "{" [stmt] { NL [stmt] } "}"
 * stmt   = block | vardec | assign | call | "print" "(" [actuals] ")" | "break" | "return" [actual]
 *        | if | "for" [expr] block | "for" [assign] ";" [expr] ";" [assign] block
 * if     = "if" expr block [ "else" (block | if) ]
 * vardec = "var" ids ( type [ ("=" | ":=") actuals ] | ("=" | ":=") actuals )
 * assign = path { "," path } "=" actuals | ids ":=" actuals
 * </pre>
 */
final class StatementParser {
  private final Tokens tokens;
  private final TypeParser types;
  private final ExpressionParser expressions;

  StatementParser(Tokens tokens) {
    this.tokens = tokens;
    this.types = new TypeParser(tokens, this::expression);
    this.expressions = new ExpressionParser(tokens, types, this::block);
  }

  SyntaxTree.Function function() {
    tokens.advance();
    Name name = tokens.name("the function's name");
    Optional<TypeExpr.Signature> signature = header(types::signature);
    return new SyntaxTree.Function(name, signature, block());
  }

  Expr actual() {
    return expressions.actual();
  }

  private Expr expression() {
    return expressions.expression();
  }

  /** Reads what stands before a block. If it is broken, the block is still worth reading. */
  <T> Optional<T> header(Supplier<T> content) {
    int start = tokens.position();
    try {
      T header = content.get();
      requireBrace();
      return Optional.of(header);
    } catch (Abandoned abandoned) {
      if (!tokens.skipHeader(start)) {
        throw abandoned;
      }
      return Optional.empty();
    }
  }

  Stmt.Block block() {
    requireBrace();
    Span opener = tokens.advance().span();
    return tokens.inBlock(() -> statementsUpToBrace(opener));
  }

  private void requireBrace() {
    if (tokens.skipNewlinesBefore("{")) {
      tokens.report(Habits.onItsOwnLine(tokens.current(), "the header that it belongs to"));
    } else if (!tokens.at("{")) {
      throw tokens.abandon(Habits.beforeBlock(tokens.expected("`{`"), tokens.current()));
    }
  }

  private Stmt.Block statementsUpToBrace(Span opener) {
    List<Stmt> statements = new ArrayList<>();
    while (!tokens.at("}")) {
      if (tokens.atEnd() || (atFunctionDeclaration() && tokens.leavesBraceOpen())) {
        tokens.mismatch(tokens.expected("`}`").withRelated(opener, "this block is not closed"));
        statements.add(new Stmt.Broken());
        return new Stmt.Block(statements, textAfter(opener), opener);
      }
      if (tokens.at(TokenKind.NEWLINE)) {
        tokens.advance();
      } else {
        statements.add(statementOrBroken());
      }
    }
    return new Stmt.Block(statements, textAfter(opener), tokens.advance().span());
  }

  private Span textAfter(Span opener) {
    int from = opener.end();
    int to = tokens.current().span().start();
    return opener.source().span(from, to);
  }

  Stmt statementOrBroken() {
    int start = tokens.position();
    try {
      Stmt statement = statement();
      endOfStatement();
      return statement;
    } catch (Abandoned _) {
      // A block that was left open ends before the next function, which must not be skipped.
      if (tokens.position() == start || !atFunctionDeclaration()) {
        tokens.skipStatement(start);
      }
      return new Stmt.Broken();
    }
  }

  void endOfStatement() {
    if (tokens.at(";")) {
      tokens.report(Habits.semicolon(tokens.advance()));
    } else if (!atEndOfStatement()) {
      throw tokens.abandon(tokens.expected("the end of the line"));
    }
  }

  private boolean atEndOfStatement() {
    return tokens.at(TokenKind.NEWLINE) || tokens.atEnd() || tokens.at("}") || tokens.at(";");
  }

  boolean atFunctionDeclaration() {
    return tokens.at("func") && tokens.peek(1).is(TokenKind.NAME);
  }

  private Stmt statement() {
    Token first = tokens.current();
    if (expressions.atIdentifier()) {
      return assignmentOrCall(first);
    }
    return switch (first.is(TokenKind.FIXED) ? first.text() : "") {
      case "{" -> block();
      case "var" -> variables();
      case "if" -> conditional();
      case "for" -> loop();
      case "break" -> new Stmt.Break(tokens.advance().span());
      case "return" -> returnStatement();
      case "print" -> print();
      default ->
          throw tokens.abandon(
              Habits.inStatement(tokens.expected("a statement"), first, tokens.peek(1)));
    };
  }

  Stmt.Var variables() {
    tokens.advance();
    List<Name> names = tokens.commaSeparated(() -> tokens.name("a variable's name"));
    Optional<TypeExpr> type = atAssignment() ? Optional.empty() : Optional.of(types.type());
    boolean hasValues = tokens.accept("=") || tokens.accept(":=");
    return new Stmt.Var(names, type, hasValues ? expressions.actuals() : List.of());
  }

  private Stmt returnStatement() {
    Span keyword = tokens.advance().span();
    if (atEndOfStatement()) {
      return new Stmt.Return(Optional.empty(), keyword);
    }
    Expr value = expressions.actual();
    if (tokens.at(",")) {
      throw tokens.abandon(
          Diagnostic.error("a function has at most one result", tokens.current().span())
              .withHelp("return several values of one type as an array"));
    }
    return new Stmt.Return(Optional.of(value), keyword);
  }

  private Stmt print() {
    Span keyword = tokens.advance().span();
    return new Stmt.Print(expressions.arguments(), tokens.spanFrom(keyword));
  }

  private Stmt conditional() {
    Span keyword = tokens.advance().span();
    Expr condition = header(this::expression).orElse(new Expr.Broken(keyword));
    Stmt.Block then = block();
    if (tokens.skipNewlinesBefore("else")) {
      tokens.report(Habits.onItsOwnLine(tokens.current(), "the `}` before it"));
    }
    if (!tokens.accept("else")) {
      return new Stmt.If(condition, then, Optional.empty());
    }
    return new Stmt.If(condition, then, Optional.of(tokens.at("if") ? conditional() : block()));
  }

  private record LoopHeader(Optional<Stmt> start, Optional<Expr> condition, Optional<Stmt> step) {
    static LoopHeader of(Optional<Expr> condition) {
      return new LoopHeader(Optional.empty(), condition, Optional.empty());
    }
  }

  private Stmt loop() {
    tokens.advance();
    LoopHeader header = header(this::loopHeader).orElse(LoopHeader.of(Optional.empty()));
    return new Stmt.For(header.start(), header.condition(), header.step(), block());
  }

  private LoopHeader loopHeader() {
    if (tokens.at("{")) {
      return LoopHeader.of(Optional.empty());
    }
    Optional<Stmt> start = Optional.empty();
    if (!tokens.at(";")) {
      Expr first = expression();
      if (!atAssignment() && !tokens.at(",")) {
        return LoopHeader.of(Optional.of(first));
      }
      start = Optional.of(assignment(first));
    }
    semicolon();
    Optional<Expr> condition = tokens.at(";") ? Optional.empty() : Optional.of(expression());
    semicolon();
    return new LoopHeader(
        start, condition, tokens.at("{") ? Optional.empty() : Optional.of(step()));
  }

  private void semicolon() {
    if (!tokens.accept(";")) {
      throw tokens.abandon(
          tokens.expected("`;`").withHelp("a counting loop is `for i := 0; i < n; i = i + 1 {`"));
    }
  }

  private Stmt step() {
    Stmt step = assignment(expressions.postfix());
    if (step instanceof Stmt.ShortAssign(List<Name> names, _)) {
      throw tokens.abandon(
          Diagnostic.error(
                  "the last part of a `for` header cannot use `:=`", names.getFirst().span())
              .withHelp("assign with `=`"));
    }
    return step;
  }

  private Stmt assignmentOrCall(Token first) {
    Expr start = expressions.postfix();
    if (start instanceof Expr.Call call && !atAssignment() && !tokens.at(",")) {
      if (!call.callee().isPath()) {
        tokens.report(
            Diagnostic.error(
                    "a call statement must call a variable, an element or a function", call.span())
                .withLabel("this calls a temporary value")
                .withHelp("keep the function in a variable, and call that"));
      }
      return new Stmt.Call(call);
    }
    Optional<Diagnostic> foreign =
        atAssignment() || tokens.at(",") ? Optional.empty() : Habits.foreignKeyword(first);
    if (foreign.isPresent()) {
      throw tokens.abandon(foreign.get());
    }
    return assignment(start);
  }

  private Stmt assignment(Expr first) {
    List<Expr> targets = new ArrayList<>(List.of(first));
    while (tokens.accept(",")) {
      targets.add(expressions.postfix());
    }
    if (!atAssignment()) {
      Diagnostic error = tokens.expected("`=` or `:=`");
      throw tokens.abandon(Habits.afterTarget(error, first, tokens.current(), tokens.peek(1)));
    }
    if (tokens.accept(":=")) {
      return new Stmt.ShortAssign(namesOf(targets), expressions.actuals());
    }
    for (Expr target : targets) {
      if (!target.isPath()) {
        throw tokens.abandon(
            Diagnostic.error(
                "only a variable or an element of one can be assigned", target.span()));
      }
    }
    tokens.advance();
    return new Stmt.Assign(targets, expressions.actuals());
  }

  private List<Name> namesOf(List<Expr> targets) {
    List<Name> names = new ArrayList<>();
    for (Expr target : targets) {
      if (!(target instanceof Expr.Identifier(String text, Span span)) || Lexer.isReserved(text)) {
        throw tokens.abandon(
            Diagnostic.error("expected a variable's name before `:=`", target.span())
                .withHelp("an element is assigned with `=`, and a reserved word not at all"));
      }
      names.add(new Name(text, span));
    }
    return names;
  }

  private boolean atAssignment() {
    return tokens.at("=") || tokens.at(":=");
  }
}

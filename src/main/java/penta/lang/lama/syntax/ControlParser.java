package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.source.Span;

/** Parses conditionals, loops and pattern matching. */
final class ControlParser {
  private final Parser parser;
  private final Tokens tokens;
  private final Delimiters delimiters;

  ControlParser(Parser parser, Tokens tokens, Delimiters delimiters) {
    this.parser = parser;
    this.tokens = tokens;
    this.delimiters = delimiters;
  }

  /** {@code "if" expr "then" scope { "elif" expr "then" scope } [ "else" scope ] "fi"} */
  Expr conditional() {
    Span start = delimiters.open(Construct.IF).span();
    List<Expr.Arm> arms = new ArrayList<>();
    do {
      Span keyword = tokens.previous().span();
      Expr condition = parser.scopes.expression();
      delimiters.separator(TokenKind.THEN);
      arms.add(new Expr.Arm(keyword, condition, parser.scopes.block()));
    } while (tokens.accept(TokenKind.ELIF));
    Optional<Block> otherwise = Optional.empty();
    if (tokens.accept(TokenKind.ELSE)) {
      if (tokens.at(TokenKind.IF) && !tokens.current().startsLine()) {
        delimiters.adviseIfUnclosed(
            "`else if` opens a second `if` with its own `fi`; `elif` does not");
      }
      otherwise = Optional.of(parser.scopes.block());
    }
    delimiters.close();
    return new Expr.If(arms, otherwise, tokens.spanFrom(start));
  }

  /** {@code "while" expr "do" scope "od"} */
  Expr whileLoop() {
    Token before = tokens.previous();
    boolean inDo = delimiters.directlyIn(Construct.DO);
    Span keyword = delimiters.open(Construct.LOOP).span();
    Expr condition = parser.scopes.expression();
    if (inDo && before.is(TokenKind.SEMICOLON) && tokens.at(TokenKind.OD)) {
      delimiters.leave();
      tokens.report(Mistakes.trailingSemicolon(before, "the `while` that ends the loop"));
      return new Expr.Broken(List.of(condition), tokens.spanFrom(keyword));
    }
    return restOfWhile(keyword, condition);
  }

  private Expr restOfWhile(Span keyword, Expr condition) {
    delimiters.separator(TokenKind.DO);
    Block body = parser.scopes.block();
    delimiters.close();
    return new Expr.While(keyword, condition, body, tokens.spanFrom(keyword));
  }

  /** {@code "do" scope "while" expr "od"} */
  Expr doLoop() {
    Span keyword = delimiters.open(Construct.DO).span();
    Span start = tokens.current().span();
    parser.table.enterScope();
    List<Decl> definitions = parser.definitions.definitions();
    Span span = tokens.spanFrom(start);
    Optional<Expr> body = Optional.empty();
    Optional<Expr> test = Optional.empty();
    if (!tokens.at(TokenKind.WHILE)) {
      body = parser.scopes.body();
    } else if (!lacksSemicolon(definitions)) {
      // Only the token after the condition tells an inner loop from the end of this one.
      Span inner = delimiters.open(Construct.LOOP).span();
      Expr condition = parser.scopes.expression();
      if (tokens.at(TokenKind.OD)) {
        delimiters.leave();
        test = Optional.of(condition);
      } else {
        body = Optional.of(parser.scopes.bodyFrom(restOfWhile(inner, condition)));
      }
    }
    Block block = new Block(definitions, body, body.isEmpty() ? span : tokens.spanFrom(start));
    Expr condition = test.orElseGet(this::closingCondition);
    parser.table.exitScope();
    delimiters.close();
    return new Expr.DoWhile(keyword, block, condition, tokens.spanFrom(keyword));
  }

  private boolean lacksSemicolon(List<Decl> definitions) {
    return !definitions.isEmpty()
        && definitions.getLast() instanceof Decl.Variable
        && !tokens.previous().is(TokenKind.SEMICOLON);
  }

  private Expr closingCondition() {
    delimiters.separator(TokenKind.WHILE);
    return parser.scopes.expression();
  }

  /** {@code "for" scope "," expr "," expr "do" scope "od"} */
  Expr forLoop() {
    Token keyword = delimiters.open(Construct.FOR_HEAD);
    parser.table.enterScope();
    Block start = parser.scopes.blockInCurrentScope();
    delimiters.separator(TokenKind.COMMA);
    Expr condition = partOfFor();
    delimiters.separator(TokenKind.COMMA);
    Expr step = partOfFor();
    delimiters.separator(TokenKind.DO);
    delimiters.leave();
    delimiters.enter(Construct.LOOP, keyword);
    Block body = parser.scopes.block();
    parser.table.exitScope();
    delimiters.close();
    return new Expr.For(
        keyword.span(), start, condition, step, body, tokens.spanFrom(keyword.span()));
  }

  /** If a comma was missing, a {@code do} is the loop's own, and does not start another. */
  private Expr partOfFor() {
    return tokens.at(TokenKind.DO) && !tokens.previous().is(TokenKind.COMMA)
        ? new Expr.Broken(List.of(), tokens.endOfPrevious())
        : parser.scopes.expression();
  }

  /** {@code "case" expr "of" pattern "->" scope { "|" pattern "->" scope } "esac"} */
  Expr caseOf() {
    Span keyword = delimiters.open(Construct.CASE).span();
    Expr subject = parser.scopes.expression();
    delimiters.separator(TokenKind.OF);
    if (tokens.at("|")) {
      tokens.report(needlessBar(tokens.take("|").span(), "before the first branch"));
    }
    List<Expr.Branch> branches = new ArrayList<>();
    do {
      Pat pattern = parser.patterns.pattern();
      delimiters.separator("->");
      branches.add(new Expr.Branch(pattern, parser.scopes.block()));
    } while (anotherBranch());
    delimiters.close();
    return new Expr.Case(keyword, subject, branches, tokens.spanFrom(keyword));
  }

  private boolean anotherBranch() {
    if (tokens.accept("|")) {
      if (tokens.at(TokenKind.ESAC)) {
        tokens.report(needlessBar(tokens.previous().span(), "after the last branch"));
      }
      return !tokens.at(TokenKind.ESAC);
    }
    if (atBranchWithoutBar()) {
      tokens.mismatch(tokens.expected("`|`").withLabel("this starts another branch"));
      return true;
    }
    return false;
  }

  /** Tells whether a branch starts here, where only an expression or a {@code |} can. */
  boolean atBranchWithoutBar() {
    return delimiters.directlyIn(Construct.CASE)
        && parser.lookahead.isPatternBefore(tokens.current(), "->")
        && !parser.table.hasArrow();
  }

  private static Diagnostic needlessBar(Span bar, String where) {
    return Diagnostic.error("unexpected `|` " + where, bar)
        .withLabel("remove this")
        .withHelp("`|` stands only between branches")
        .withReplacement("");
  }

  /** {@code "let" pattern "=" expr "in" expr} */
  Expr let(Supplier<Expr> bodyParser) {
    Span keyword = delimiters.open(Construct.LET_HEAD).span();
    tokens.descend();
    Pat pattern = parser.patterns.pattern();
    delimiters.separator("=");
    Expr value = parser.scopes.expression();
    delimiters.separator(TokenKind.IN);
    tokens.ascend();
    delimiters.leave();
    Expr body = bodyParser.get();
    return new Expr.Let(keyword, pattern, value, body, tokens.spanFrom(keyword));
  }
}

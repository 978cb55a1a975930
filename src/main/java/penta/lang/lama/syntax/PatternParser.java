package penta.lang.lama.syntax;

import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.source.Span;

/** Parses patterns. */
final class PatternParser {
  private final Tokens tokens;
  private final Delimiters delimiters;
  private final Atoms atoms;

  PatternParser(Tokens tokens, Delimiters delimiters, Atoms atoms) {
    this.tokens = tokens;
    this.delimiters = delimiters;
    this.atoms = atoms;
  }

  /** Returns the kind of value that a word after {@code #} stands for. */
  static Optional<Pat.Kind> kindNamed(Token word) {
    return Optional.ofNullable(
        switch (word.kind()) {
          case BOX -> Pat.Kind.BOX;
          case VAL -> Pat.Kind.VAL;
          case STR -> Pat.Kind.STR;
          case ARRAY -> Pat.Kind.ARRAY;
          case SEXP -> Pat.Kind.SEXP;
          case FUN -> Pat.Kind.FUN;
          default -> null;
        });
  }

  /** {@code pattern = simple [ ":" pattern ]} */
  Pat pattern() {
    Span start = tokens.current().span();
    tokens.descend();
    Pat head = simple();
    tokens.ascend();
    if (tokens.at(":=") || !tokens.accept(":")) {
      return head;
    }
    Pat tail = pattern();
    return new Pat.Cons(head, tail, tokens.spanFrom(start));
  }

  /** {@code parameters = "(" pattern,* ")"} */
  List<Pat> parameters() {
    return delimiters.list(Construct.PARENTHESES, this::pattern);
  }

  private Pat simple() {
    Token first = tokens.current();
    Span start = first.span();
    if (atoms.atName()) {
      Name name = atoms.boundName();
      Optional<Pat> inner = tokens.accept("@") ? Optional.of(pattern()) : Optional.empty();
      return new Pat.Named(name, inner, tokens.spanFrom(start));
    }
    if (atoms.atConstant() || (tokens.at("-") && tokens.after(first, 1).is(TokenKind.INTEGER))) {
      long value = atoms.constant();
      return new Pat.Constant(value, tokens.spanFrom(start));
    }
    return switch (first.kind()) {
      case UNDERSCORE -> new Pat.Wildcard(tokens.advance().span());
      case STRING -> new Pat.Text(tokens.advance().text(), start);
      case TAG -> sexp();
      case LEFT_PAREN -> parenthesized();
      case LEFT_BRACKET -> new Pat.Array(elements(Construct.BRACKETS), tokens.spanFrom(start));
      case LEFT_BRACE -> new Pat.ListOf(elements(Construct.BRACES), tokens.spanFrom(start));
      default -> tokens.accept("#") ? ofKind(start) : missing();
    };
  }

  private List<Pat> elements(Construct brackets) {
    return delimiters.list(brackets, this::pattern);
  }

  /** {@code TAG [ "(" pattern,+ ")" ]} */
  private Pat sexp() {
    Name tag = tokens.advance().name();
    Token next = tokens.current();
    List<Pat> fields = next.is(TokenKind.LEFT_PAREN) ? parameters() : List.of();
    if (next.is(TokenKind.LEFT_PAREN) && fields.isEmpty()) {
      tokens.report(Mistakes.emptyFields(tag, tokens.spanFrom(next.span())));
    }
    return new Pat.Sexp(tag, fields, tokens.spanFrom(tag.span()));
  }

  private Pat parenthesized() {
    Span start = tokens.current().span();
    List<Pat> inside = parameters();
    if (inside.size() == 1) {
      return inside.getFirst();
    }
    tokens.report(Mistakes.tuple(tokens.spanFrom(start)));
    return new Pat.Array(inside, tokens.spanFrom(start));
  }

  /** {@code "#" ( "box" | "val" | "str" | "array" | "sexp" | "fun" )} */
  private Pat ofKind(Span start) {
    Optional<Pat.Kind> kind = kindNamed(tokens.current());
    if (kind.isPresent()) {
      tokens.advance();
      return new Pat.OfKind(kind.get(), tokens.spanFrom(start));
    }
    tokens.mismatch(
        tokens
            .expected("a kind of value")
            .withHelp("the kinds are `#val`, `#box`, `#str`, `#array`, `#sexp` and `#fun`"));
    if (tokens.at(TokenKind.NAME)) {
      tokens.skip();
    }
    return new Pat.Wildcard(tokens.spanFrom(start));
  }

  private Pat missing() {
    Token token = tokens.current();
    Diagnostic error = tokens.expected("a pattern");
    if (token.kind().isKeyword() && !delimiters.atAwaited() && endsPattern(tokens.after(token))) {
      return new Pat.Named(atoms.boundName(), Optional.empty(), token.span());
    }
    tokens.mismatch(error);
    if (token.is(TokenKind.INVALID) || (token.is(TokenKind.SYMBOLS) && !endsPattern(token))) {
      tokens.skip();
    }
    return new Pat.Wildcard(tokens.spanFrom(token.span()));
  }

  private static boolean endsPattern(Token token) {
    return token.is(TokenKind.COMMA)
        || token.is(TokenKind.RIGHT_PAREN)
        || token.is(TokenKind.RIGHT_BRACKET)
        || token.startsWith("->")
        || token.startsWith("=");
  }
}

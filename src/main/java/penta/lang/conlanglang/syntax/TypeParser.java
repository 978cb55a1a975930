package penta.lang.conlanglang.syntax;

import static penta.lang.conlanglang.syntax.TokenKind.COLON;
import static penta.lang.conlanglang.syntax.TokenKind.COMMA;
import static penta.lang.conlanglang.syntax.TokenKind.GREATER;
import static penta.lang.conlanglang.syntax.TokenKind.LESS;
import static penta.lang.conlanglang.syntax.TokenKind.NAME;
import static penta.lang.conlanglang.syntax.TokenKind.TAG;

import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.syntax.Statement.Declaration;

/** Parses types. */
final class TypeParser {
  private final Tokens tokens;

  TypeParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** {@code declaration = type NAME} */
  Declaration declaration() {
    TypeExpr type = type();
    return new Declaration(type, tokens.expect(NAME, "a name").name());
  }

  TypeExpr.Named tag() {
    Token tag = tokens.expect(TAG, "a tag", "only the members of a `type` set can be tested for");
    return new TypeExpr.Named(tag.text(), tag.span());
  }

  /**
   * {@code type = BASIC_TYPE | TAG | TYPEDEF_NAME | ("list" | "dict" | "fun") "<" arguments ">"}
   */
  TypeExpr type() {
    if (!tokens.current().kind().startsType()) {
      Diagnostic error = tokens.expected("a type");
      String types =
          "a type is `int`, `float`, `bool`, `string`, `regex`, `list<T>`, `dict<K,V>`, a `Tag` or"
              + " a `$Typedef`";
      throw tokens.abandon(tokens.at(NAME) ? error.withHelp(types) : error);
    }
    Token first = tokens.advance();
    return switch (first.kind()) {
      case LIST -> tokens.nested(() -> list(first));
      case DICT -> tokens.nested(() -> dictionary(first));
      case FUN -> tokens.nested(() -> function(first));
      default -> new TypeExpr.Named(first.text(), first.span());
    };
  }

  private TypeExpr list(Token keyword) {
    tokens.expect(LESS, "`<`", "name the type of the elements, as in `list<string>`");
    TypeExpr element = type();
    tokens.expect(GREATER);
    return new TypeExpr.ListOf(element, tokens.spanFrom(keyword.span()));
  }

  private TypeExpr dictionary(Token keyword) {
    tokens.expect(LESS, "`<`", "name the types of keys and values, as in `dict<string,int>`");
    TypeExpr key = type();
    tokens.expect(COMMA);
    TypeExpr value = type();
    tokens.expect(GREATER);
    return new TypeExpr.DictionaryOf(key, value, tokens.spanFrom(keyword.span()));
  }

  /** {@code signature = [ type [ NAME ] { "," type [ NAME ] } ] ":" type} */
  private TypeExpr function(Token keyword) {
    Token opener = tokens.expect(LESS, "`<`", "name its types, as in `fun<string,int:string>`");
    List<TypeExpr> parameters = tokens.separated(opener, this::typeWithAnyName, COLON);
    TypeExpr result = type();
    tokens.expect(GREATER);
    return new TypeExpr.FunctionOf(parameters, result, tokens.spanFrom(keyword.span()));
  }

  private TypeExpr typeWithAnyName() {
    TypeExpr type = type();
    tokens.accept(NAME);
    return type;
  }
}

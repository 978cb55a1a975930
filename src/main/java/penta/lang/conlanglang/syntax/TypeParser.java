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

  // declaration = type name
  Declaration declaration() {
    TypeName type = type();
    return new Declaration(type, tokens.expect(NAME, "a name").name());
  }

  TypeName.Named tag() {
    Token tag = tokens.expect(TAG, "a tag", "only the members of a `type` set can be tested for");
    return new TypeName.Named(tag.text(), tag.span());
  }

  // type = basic | Tag | $Name | ("list" | "dict" | "fun") "<" arguments ">"
  TypeName type() {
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
      default -> new TypeName.Named(first.text(), first.span());
    };
  }

  private TypeName list(Token keyword) {
    tokens.expect(LESS, "`<`", "name the type of the elements, as in `list<string>`");
    TypeName element = type();
    tokens.expect(GREATER);
    return new TypeName.ListOf(element, tokens.spanFrom(keyword.span()));
  }

  private TypeName dictionary(Token keyword) {
    tokens.expect(LESS, "`<`", "name the types of keys and values, as in `dict<string,int>`");
    TypeName key = type();
    tokens.expect(COMMA);
    TypeName value = type();
    tokens.expect(GREATER);
    return new TypeName.DictionaryOf(key, value, tokens.spanFrom(keyword.span()));
  }

  // arguments of fun = (type name? ("," type name?)*)? ":" type
  private TypeName function(Token keyword) {
    Token opener = tokens.expect(LESS, "`<`", "name its types, as in `fun<string,int:string>`");
    List<TypeName> parameters = tokens.separated(opener, this::typeWithAnyName, COLON);
    TypeName result = type();
    tokens.expect(GREATER);
    return new TypeName.FunctionOf(parameters, result, tokens.spanFrom(keyword.span()));
  }

  private TypeName typeWithAnyName() {
    TypeName type = type();
    tokens.accept(NAME);
    return type;
  }
}

package penta.lang.fortyone.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.syntax.Token.Kind;
import penta.source.Span;

/** Reads phrases and names. */
final class PhraseParser {
  private final Cursor cursor;

  /** The last line on which a parenthesis was left open. A {@code )} there may be its partner. */
  private int unclosedLine;

  PhraseParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Reads to the next punctuation. The arguments describe what is wanted, in case it is empty. */
  Phrase phrase(String wanted, String example) {
    return phraseUntil(() -> false, wanted, example);
  }

  /** Reads at least one item, and then on until {@code atEnd} holds or the phrase must end. */
  Phrase phraseUntil(BooleanSupplier atEnd, String wanted, String example) {
    if (cursor.current().endsPhrase()) {
      cursor.expected(wanted, example);
      return Phrase.broken(cursor.current().span());
    }
    List<Item> items = new ArrayList<>();
    do {
      items.add(item());
    } while (!cursor.atEndOfStatement() && !atEnd.getAsBoolean());
    while (cursor.atNewSentence() && items.size() > 1 && joinsSentences(items.getLast())) {
      items.removeLast();
    }
    return new Phrase(items);
  }

  /** Tells whether this is what English would put where 41++ needs a colon or a full stop. */
  private static boolean joinsSentences(Item item) {
    return item.isWord(Item.Word.COMMA) || item.isWord("and") || item.isWord("then");
  }

  Optional<Name> name(String example) {
    if (!cursor.current().isName()) {
      cursor.expected("a name", example);
      return Optional.empty();
    }
    return Name.of(item());
  }

  Item item() {
    Token token = cursor.advance();
    Span span = token.span();
    return switch (token.kind()) {
      case WORD, COMMA -> new Item.Word(token.text(), span);
      case VARIABLE -> new Item.Reference(token.text(), span);
      case NUMBER -> new Item.Numeral(token.text(), span);
      case TEXT -> new Item.Text(token.text(), span);
      case TRUTH -> new Item.Truth(token.text().equals("true"), span);
      case OPERATOR -> new Item.Operator(token.text(), span);
      case OPEN -> group(span);
      case CLOSE -> strayParenthesis(token);
      case BROKEN, FULL_STOP, COLON, SEMICOLON, END -> {
        cursor.damage();
        yield new Item.Broken(span);
      }
    };
  }

  private Item group(Span opener) {
    if (cursor.at(Kind.CLOSE)) {
      Span span = opener.to(cursor.advance().span());
      cursor.report(Diagnostic.error("there is nothing between these parentheses", span));
      return new Item.Broken(span);
    }
    cursor.enter();
    List<Item> items = new ArrayList<>();
    while (!cursor.at(Kind.CLOSE) && !cursor.current().endsPhrase() && !atNextLine(items)) {
      items.add(item());
    }
    cursor.exit();
    if (cursor.at(Kind.CLOSE)) {
      return new Item.Group(new Phrase(items), opener.to(cursor.advance().span()));
    }
    unclosedLine = cursor.previous().line();
    cursor.reportInPlace(
        Diagnostic.error("this parenthesis is never closed", opener)
            .withInsertion(cursor.gap(), ")", "a `)` is needed before the phrase ends here"));
    return new Item.Broken(opener);
  }

  private boolean atNextLine(List<Item> items) {
    return !items.isEmpty()
        && cursor.current().line() > cursor.previous().line()
        && cursor.atNewSentence();
  }

  private Item strayParenthesis(Token token) {
    if (token.line() == unclosedLine) {
      cursor.damage();
    }
    cursor.reportInPlace(
        Diagnostic.error("this `)` has no `(` before it", token.span())
            .withHelp("remove it, or put a `(` where the group starts"));
    return new Item.Broken(token.span());
  }

  /** Passes the rest of a statement that has an error, and returns the items that were there. */
  List<Item> skipRest() {
    List<Item> items = new ArrayList<>();
    while (!cursor.atEndOfStatement()) {
      items.add(item());
    }
    return items;
  }
}

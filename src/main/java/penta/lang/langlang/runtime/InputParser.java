package penta.lang.langlang.runtime;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import penta.lang.langlang.runtime.automaton.WordList;
import penta.lang.support.Characters;
import penta.runtime.Failure;
import penta.source.Span;

/**
 * Parses standard input. Words are not copied, but stay where they are in its bytes.
 *
 * <pre>
 * input    = { integer | language }
 * language = "{" [ word { "," word } ] "}"
 * word     = letter { letter } | ":"
 * </pre>
 */
final class InputParser {
  private static final int END = Integer.MIN_VALUE;
  private static final String FORMAT =
      "input is integers, such as `12`, and languages, such as `{:, a, ab}`\n"
          + "words have the letters `a` to `z` and no quotes, and `:` is the empty word";

  private final InputText input;
  private final byte[] bytes;
  private int position;

  private InputParser(InputText input) {
    this.input = input;
    this.bytes = input.bytes;
  }

  static List<Item> parse(InputText input) {
    return new InputParser(input).items();
  }

  private List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (int next = peek(); next != END; next = peek()) {
      if (next == '{') {
        items.add(language());
      } else if (Characters.isDigit(next)) {
        items.add(integer());
      } else {
        throw error("expected an integer or `{`");
      }
    }
    return items;
  }

  private Item integer() {
    int start = position;
    int end = endOfDigits();
    long value = Integers.parse(new String(bytes, start, end - start, US_ASCII));
    if (value == Integers.TOO_LARGE) {
      throw error("expected an integer of at most " + Integers.LARGEST);
    }
    position = end;
    return new Item.Numeral(value, start);
  }

  private Item language() {
    int start = position++;
    WordList words = new WordList(bytes);
    if (peek() != '}') {
      word(words, "expected a word or `}`");
      while (peek() == ',') {
        position++;
        word(words, "expected a word");
      }
    }
    if (peek() != '}') {
      throw error("expected `,` or `}`");
    }
    position++;
    return new Item.Language(words, start);
  }

  private void word(WordList words, String expectation) {
    boolean isEmptyWord = peek() == ':';
    int end = endOfLetters();
    if (end == position && !isEmptyWord) {
      throw error(expectation);
    }
    words.add(position, end);
    position = isEmptyWord ? position + 1 : end;
  }

  /** Skips white space, and returns the byte after it without taking it. */
  private int peek() {
    for (; position < bytes.length; position++) {
      byte next = bytes[position];
      if (next != ' ' && next != '\n' && next != '\r' && next != '\t') {
        return next;
      }
    }
    return END;
  }

  private int endOfLetters() {
    int end = position;
    while (end < bytes.length && bytes[end] >= 'a' && bytes[end] <= 'z') {
      end++;
    }
    return end;
  }

  private int endOfDigits() {
    int end = position;
    while (end < bytes.length && Characters.isDigit(bytes[end])) {
      end++;
    }
    return end;
  }

  /** Rejects the token that starts here. */
  private Failure error(String expectation) {
    int end = Math.max(position + 1, Math.max(endOfLetters(), endOfDigits()));
    Span token = input.span(position, end);
    String label = expectation + whatIsFound(token.text());
    return new Failure(SyntaxErrors.title(token), FORMAT, new Failure.Culprit(_ -> token, label));
  }

  /** Names what the line that an error shows would not make plain. */
  private static String whatIsFound(String token) {
    if (token.isEmpty()) {
      return ", but the input ends";
    }
    int first = token.codePointAt(0);
    return first > ' ' && first <= '~' ? "" : ", found " + Characters.describe(first);
  }
}

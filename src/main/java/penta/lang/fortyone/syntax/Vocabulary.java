package penta.lang.fortyone.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import penta.lang.fortyone.syntax.Token.Kind;

/**
 * Tells where a full stop has been left out. A capitalised word can only stand inside a phrase if
 * some declaration puts it there, so any other one must be the start of the next sentence.
 */
final class Vocabulary {
  private static final Set<String> SENTENCE_STARTS =
      Set.of("Define", "Do", "Exit", "If", "Otherwise", "Run", "Set", "Tell", "That's", "While");

  private final List<Token> tokens;
  private final Set<String> innerWords = new HashSet<>();

  Vocabulary(List<Token> tokens) {
    this.tokens = tokens;
    int index = 0;
    while (index + 2 < tokens.size()) {
      index = isDeclaration(index) ? learn(index + 2) : index + 1;
    }
  }

  Set<String> innerWords() {
    return innerWords;
  }

  /** Learns the words that earlier entries of a session have declared. */
  void inherit(Set<String> words) {
    innerWords.addAll(words);
  }

  /** Tells whether the token at an index, which is not the first, cannot go on with a phrase. */
  boolean startsSentence(int index) {
    Token token = tokens.get(index);
    return token.kind() == Kind.WORD
        && Character.isUpperCase(token.text().charAt(0))
        && (startsLine(index) || SENTENCE_STARTS.contains(token.text()))
        && !innerWords.contains(token.text());
  }

  /** Tells the same of a pattern, which may hold words that are nowhere else. */
  boolean interruptsPattern(int index) {
    Token token = tokens.get(index);
    return token.kind() == Kind.WORD && startsLine(index) && SENTENCE_STARTS.contains(token.text());
  }

  private boolean startsLine(int index) {
    return tokens.get(index).line() > tokens.get(index - 1).line();
  }

  private boolean isDeclaration(int index) {
    Token kind = tokens.get(index + 2);
    return tokens.get(index).isWord("Define")
        && (kind.isWord("function") || kind.isWord("structure") || kind.isWord("type"));
  }

  /** Learns the words of the header whose kind is at an index, and returns where it ends. */
  private int learn(int kind) {
    int first =
        kind + 1 < tokens.size() && tokens.get(kind + 1).isWord("called") ? kind + 2 : kind + 1;
    boolean givesValue = !tokens.get(kind).isWord("function");
    int index = first + 1;
    while (index < tokens.size()
        && tokens.get(index).kind() != Kind.FULL_STOP
        && (!interruptsPattern(index) || tokens.get(index - 1).isWord("called"))) {
      Token token = tokens.get(index++);
      givesValue |= token.isWord("outputs");
      if (token.isName()) {
        innerWords.add(token.text());
      }
    }
    if (givesValue && first < tokens.size()) {
      innerWords.add(tokens.get(first).text());
    }
    return index;
  }
}

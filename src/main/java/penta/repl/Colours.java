package penta.repl;

import static org.jline.utils.AttributedStyle.DEFAULT;

import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jline.utils.WCWidth;
import penta.index.Lexeme;

/** Paints the text that is being typed, by the tokens that the language's own lexer finds. */
record Colours(Drafts drafts) implements Highlighter {
  @Override
  public AttributedString highlight(LineReader editor, String text) {
    AttributedStringBuilder painted = new AttributedStringBuilder();
    int end = 0;
    // A source has no carriage returns, so offsets in it would be wrong.
    if (Directive.in(text).isEmpty() && !text.contains("\r")) {
      for (Lexeme lexeme : drafts.lexemesOf(text)) {
        append(text.substring(end, lexeme.start()), DEFAULT, painted);
        append(lexeme.text(), styleOf(lexeme.kind()), painted);
        end = lexeme.end();
      }
    }
    append(text.substring(end), DEFAULT, painted);
    return painted.toAttributedString();
  }

  /** Leaves out the control characters, which would move the cursor. */
  private static void append(String text, AttributedStyle style, AttributedStringBuilder painted) {
    painted.style(style);
    text.codePoints()
        .filter(c -> c == '\n' || c == '\t' || WCWidth.wcwidth(c) >= 0)
        .forEach(c -> painted.append(Character.toString(c)));
  }

  private static AttributedStyle styleOf(Lexeme.Kind kind) {
    return switch (kind) {
      case KEYWORD -> DEFAULT.foreground(AttributedStyle.MAGENTA);
      case TYPE, TAG -> DEFAULT.foreground(AttributedStyle.YELLOW);
      case NUMBER -> DEFAULT.foreground(AttributedStyle.CYAN);
      case STRING, REGEX -> DEFAULT.foreground(AttributedStyle.GREEN);
      case COMMENT -> DEFAULT.faint();
      // Most invalid tokens are only unfinished.
      case NAME, WORD, OPERATOR, PUNCTUATION, INVALID -> DEFAULT;
    };
  }
}

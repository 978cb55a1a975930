package penta.repl;

import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells the editor whether Enter ends an entry, and which word the cursor is behind. */
record Continuation(Drafts drafts) implements Parser {
  @Override
  public ParsedLine parse(String text, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && goesOn(text)) {
      throw new EOFError(-1, -1, "the entry goes on");
    }
    String before = text.substring(0, cursor);
    return new Place(text, cursor, before.substring(Completions.startOfWord(before)));
  }

  private boolean goesOn(String text) {
    return switch (drafts.progressOf(text + "\n")) {
      case UNFINISHED -> true;
      case EXTENSIBLE -> !text.substring(text.lastIndexOf('\n') + 1).isBlank();
      case COMPLETE, BROKEN -> false;
    };
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  /** A cursor and the part of a word before it. Nothing is quoted or escaped as in a shell. */
  private record Place(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean isComplete) {
      return candidate;
    }
  }
}

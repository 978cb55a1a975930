package penta.repl;

import java.util.Objects;
import org.jline.keymap.KeyMap;
import org.jline.reader.Buffer;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;

/** The Tab key: it indents at the start of a line, and completes after that. */
record Indenting(LineReader editor) implements Widget {
  private static final String STEP = "    ";

  static void bind(LineReader editor) {
    Objects.requireNonNull(editor.getKeyMaps().get(LineReader.MAIN))
        .bind(new Indenting(editor), KeyMap.ctrl('I'));
  }

  @Override
  public boolean apply() {
    Buffer buffer = editor.getBuffer();
    String before = buffer.upToCursor();
    if (before.substring(before.lastIndexOf('\n') + 1).isBlank()) {
      buffer.write(STEP);
    } else {
      editor.callWidget(LineReader.COMPLETE_WORD);
    }
    return true;
  }
}

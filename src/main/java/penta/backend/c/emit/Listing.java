package penta.backend.c.emit;

import org.jspecify.annotations.Nullable;
import penta.source.Source;
import penta.source.Span;

/**
 * The text of a unit's functions. For a debugger, all the code of one line of the source stands on
 * one line, after a {@code #line} directive.
 */
final class Listing {
  /** The debugger's script knows the functions that the source does not have by this file name. */
  static final String GENERATED = "#line 1 \"/<generated>\"";

  private final StringBuilder text = new StringBuilder();
  private final boolean isForDebugger;
  private @Nullable Span wanted;
  private @Nullable Source writtenSource;
  private int writtenLine;

  Listing(boolean isForDebugger) {
    this.isForDebugger = isForDebugger;
  }

  void startFunction() {
    wanted = null;
    writtenSource = null;
    text.append('\n');
    if (isForDebugger) {
      text.append(GENERATED).append('\n');
    }
  }

  void endFunction() {
    line("}");
    text.append('\n');
  }

  void moveTo(Span span) {
    wanted = span;
  }

  void line(String code) {
    if (wanted != null) {
      direct(wanted.source(), wanted.position().line());
      wanted = null;
    }
    text.append(code).append(isForDebugger ? ' ' : '\n');
  }

  private void direct(Source source, int line) {
    if (!source.equals(writtenSource)) {
      String file =
          source.path().map(path -> path.toAbsolutePath().toString()).orElse(source.name());
      text.append("\n#line ").append(line).append(' ').append(Literals.text(file)).append('\n');
    } else if (line != writtenLine) {
      text.append("\n#line ").append(line).append('\n');
    }
    writtenSource = source;
    writtenLine = line;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

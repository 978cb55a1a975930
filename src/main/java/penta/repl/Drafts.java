package penta.repl;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostics;
import penta.editor.Wording;
import penta.index.Entity;
import penta.index.Lexeme;
import penta.index.Recorder;
import penta.lang.Language;
import penta.lang.Toplevel;
import penta.lang.Toplevel.Progress;
import penta.pipeline.LargeStack;
import penta.source.Source;

/** Asks a session's language about text that has not been entered yet. Changes nothing. */
record Drafts(Language language, Toplevel toplevel) {
  /** Judges whole lines. */
  Progress progressOf(String text) {
    return Directive.in(text).isPresent()
        ? Progress.COMPLETE
        : parse(Source.of("", text), new Diagnostics());
  }

  boolean isContinued(String text, String line) {
    return LargeStack.get(() -> toplevel.isContinued(text, line));
  }

  List<Lexeme> lexemesOf(String text) {
    Source source = Source.of("", text);
    Recorder recorder = new Recorder(source, language.glossary());
    Diagnostics diagnostics = new Diagnostics(recorder);
    parse(source, diagnostics);
    return recorder.finish(diagnostics.hasErrors()).lexemes().all();
  }

  /** Returns the names of the session and of the language. Phrases are cut at their gaps. */
  List<String> vocabulary() {
    List<String> names = new ArrayList<>(toplevel.names());
    for (Entity given : language.glossary().entities()) {
      names.addAll(given.isPhrase() ? runsOf(given) : List.of(given.name()));
    }
    return names;
  }

  private static List<String> runsOf(Entity phrase) {
    List<String> runs = new ArrayList<>(Wording.of(phrase).runs());
    String last = runs.removeLast();
    runs.replaceAll(beforeGap -> beforeGap.isEmpty() ? "" : beforeGap + " ");
    runs.add(last);
    return runs;
  }

  private Progress parse(Source source, Diagnostics diagnostics) {
    return LargeStack.get(() -> toplevel.parse(source, diagnostics));
  }
}

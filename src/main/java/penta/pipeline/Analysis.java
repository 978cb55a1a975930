package penta.pipeline;

import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.diagnostic.Legibility;
import penta.index.Index;
import penta.index.Recorder;
import penta.lang.Language;
import penta.lang.Options;
import penta.source.Source;

/** What a front end has to say of a source to an editor. */
public record Analysis(Index index, List<Diagnostic> diagnostics) {
  /** Runs the front end, and listens to what it finds out. */
  public static Analysis of(Language language, Source source, Options options) {
    Recorder recorder = new Recorder(source, language.glossary());
    Diagnostics diagnostics = new Diagnostics(recorder);
    Legibility.refusalOf(source)
        .ifPresentOrElse(
            diagnostics::report,
            () -> LargeStack.get(() -> language.check(source, options, diagnostics)));
    return new Analysis(recorder.finish(diagnostics.hasErrors()), diagnostics.inSourceOrder());
  }
}

package penta.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.files.FileProblems;
import penta.lang.Language;
import penta.lang.Toplevel;
import penta.pipeline.Ending;
import penta.pipeline.Session;
import penta.pipeline.TooLarge;
import penta.runtime.Console;
import penta.runtime.Pipes;
import penta.runtime.Stopped;
import penta.source.Source;
import penta.source.Span;

/** The loop that reads, runs and reports. Interrupting its thread stops the entry at hand. */
public final class Repl {
  private final Dialogue dialogue;
  private final Surroundings surroundings;
  private final Session session;
  private int entries;
  private boolean isOver;
  private Verdict verdict = Verdict.SUCCESS;

  private Repl(Toplevel toplevel, Dialogue dialogue, Surroundings surroundings) {
    this.dialogue = dialogue;
    this.surroundings = surroundings;
    Console console =
        new Console(
            dialogue.input(),
            dialogue.watch(surroundings.out()),
            dialogue.watch(surroundings.err()),
            surroundings.ownsProcessStreams());
    this.session = new Session(toplevel, console);
  }

  /** Runs the entries in a stream, without prompts. */
  public static Verdict overPipe(
      Language language, Toplevel toplevel, InputStream in, Surroundings surroundings)
      throws IOException {
    Drafts drafts = new Drafts(language, toplevel);
    return new Repl(toplevel, new PipeDialogue(in, drafts), surroundings).converse();
  }

  /** Runs what is typed at the process's terminal. */
  public static Verdict overTerminal(
      Language language, Toplevel toplevel, TerminalSettings settings, Surroundings surroundings)
      throws IOException {
    Drafts drafts = new Drafts(language, toplevel);
    try (Dialogue dialogue = TerminalDialogue.open(drafts, settings)) {
      return new Repl(toplevel, dialogue, surroundings).converse();
    }
  }

  private Verdict converse() throws IOException {
    try {
      while (!isOver) {
        Optional<String> text = dialogue.nextEntry();
        isOver = text.isEmpty();
        if (text.isPresent() && !text.get().isBlank()) {
          note(answer(Source.of("<entry " + ++entries + ">", text.get())));
        }
      }
    } catch (ClosedByInterruptException _) {
      note(Verdict.INTERRUPTED);
    }
    // The program's files are to be closed, however the session has ended.
    Thread.interrupted();
    note(report(session.finish()));
    return verdict;
  }

  private void note(Verdict latest) {
    boolean isFinal =
        latest == Verdict.OUTPUT_CLOSED
            || (latest == Verdict.INTERRUPTED && !dialogue.isAttended());
    isOver |= isFinal;
    if (isFinal || (verdict == Verdict.SUCCESS && !dialogue.isAttended())) {
      verdict = latest;
    }
  }

  private Verdict answer(Source entry) throws IOException {
    try {
      Optional<Directive> directive = Directive.in(entry);
      return directive.isPresent() ? obey(directive.get()) : run(entry, /* showsValue= */ true);
    } catch (TooLarge refusal) {
      return reject(refusal.explain(entry));
    } catch (RuntimeException | LinkageError fault) {
      dialogue.freshLine();
      surroundings.faults().accept(fault);
      return Verdict.FAULT;
    }
  }

  private Verdict run(Source source, boolean showsValue) {
    Session.Entry entry = session.check(source, showsValue);
    show(entry.diagnostics());
    return entry.hasErrors() ? Verdict.REJECTED : report(entry.run());
  }

  private Verdict report(Ending ending) {
    if (ending instanceof Ending.Halted halt && halt.reason() == Stopped.Reason.CLOSED_PIPE) {
      return Verdict.OUTPUT_CLOSED;
    }
    show(ending.diagnostic().stream().toList());
    return switch (ending) {
      case Ending.Finished _ -> Verdict.SUCCESS;
      case Ending.Failed _ -> Verdict.FAILED;
      // A session has no limits that could halt it.
      case Ending.Halted _ -> Verdict.INTERRUPTED;
    };
  }

  private Verdict obey(Directive directive) throws IOException {
    Span word = directive.word();
    if (directive.kind().isEmpty()) {
      return reject(
          Diagnostic.error("unknown command `" + word.text() + "`", word)
              .withHelp("`:help` lists the commands"));
    }
    return switch (directive.kind().get()) {
      case LOAD -> load(directive);
      case HELP -> help();
      case QUIT -> {
        isOver = true;
        yield Verdict.SUCCESS;
      }
    };
  }

  private Verdict load(Directive directive) {
    String file = directive.operand().text();
    if (file.isEmpty()) {
      return reject(Diagnostic.error("`:load` needs the name of a file", directive.word()));
    }
    String reason;
    try {
      return run(Source.read(Path.of(file)), /* showsValue= */ false);
    } catch (IOException problem) {
      reason = FileProblems.reason(Path.of(file), problem);
    } catch (InvalidPathException _) {
      reason = "that is not a valid file name";
    }
    return reject(Diagnostic.error("cannot read `" + file + "`: " + reason, directive.operand()));
  }

  private Verdict help() throws IOException {
    try {
      for (Directive.Kind kind : Directive.Kind.values()) {
        surroundings.out().write(kind.helpLine().getBytes(UTF_8));
      }
      surroundings.out().flush();
      return Verdict.SUCCESS;
    } catch (IOException problem) {
      if (Pipes.isClosedPipe(problem)) {
        return Verdict.OUTPUT_CLOSED;
      }
      throw problem;
    }
  }

  private Verdict reject(Diagnostic error) {
    show(List.of(error));
    return Verdict.REJECTED;
  }

  private void show(List<Diagnostic> diagnostics) {
    if (!diagnostics.isEmpty()) {
      dialogue.freshLine();
      surroundings.diagnostics().accept(diagnostics);
    }
  }
}

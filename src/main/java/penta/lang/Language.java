package penta.lang;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.index.Glossary;
import penta.ir.NativeRuntime;
import penta.ir.Notes;
import penta.ir.Program;
import penta.ir.Unit;
import penta.source.Source;

/** A front end: all that the rest of Pentaglot knows of a language. */
public interface Language {
  /** Returns the name that {@code --lang} takes, in lower case. */
  String name();

  /** Returns the endings of the language's files, in lower case and with their dot. */
  List<String> extensions();

  /** Returns the versions that {@code --std} can choose between, if there are several. */
  default List<String> standards() {
    return List.of();
  }

  /**
   * Parses and checks a program, and reports all that is wrong with it. Accepts any text.
   *
   * @return the way on to the IR, which is only taken if no error was reported
   */
  Checked check(Source source, Options options, Diagnostics diagnostics);

  /** Begins an interactive session, if the language can take a program an entry at a time. */
  default Optional<Toplevel> toplevel(Options options) {
    return Optional.empty();
  }

  /** Returns the binary form in which the language's programs may also come, if it has one. */
  default Optional<BytecodeFormat> bytecode() {
    return Optional.empty();
  }

  /** Returns the keywords and built-ins, for editors: the resource beside the language's class. */
  default Glossary glossary() {
    return Glossary.beside(getClass());
  }

  /** Returns what to compile with the product, for programs to import. The build calls this. */
  default Precompiled library() {
    return new Precompiled(List.of(), Map.of());
  }

  /** Returns the language's primitives in C, if its programs can be native executables. */
  default Optional<NativeRuntime> nativeRuntime() {
    return Optional.empty();
  }

  /** A program that has been checked. */
  interface Checked {
    /** Lowers the program. A language that ignores {@code notes} runs, but cannot be stepped. */
    Program lower(Notes notes);

    default Program lower() {
      return lower(Notes.NONE);
    }
  }

  /** Units that are compiled ahead of time, and texts for {@link Embedded}, by dotted name. */
  record Precompiled(List<Unit> units, Map<String, String> texts) {}
}

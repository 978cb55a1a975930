package penta.lang;

import java.util.Optional;
import penta.diagnostic.Diagnostics;

/** A kind of file that holds a language's programs in binary, for the language itself to run. */
public interface BytecodeFormat {
  /** Returns the ending of such files, in lower case and with its dot. */
  String extension();

  /** Accepts any bytes. Returns a program that is safe to run, or reports why there is none. */
  Optional<Interpretation> load(String name, byte[] file, Options options, Diagnostics diagnostics);
}

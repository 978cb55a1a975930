package penta.repl;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/** Where the entries of a session come from, and the input of the program that they make up. */
interface Dialogue extends Closeable {
  /** Returns the next entry or command, with a line feed at its end; nothing if there is none. */
  Optional<String> nextEntry() throws IOException;

  /** Returns the program's input. A read gives at most a line, as the next may be an entry. */
  InputStream input();

  /** Returns the stream by which the program is to write to another. */
  default OutputStream watch(OutputStream output) {
    return output;
  }

  /** Ends a line that the program has left open, where a person would see text run together. */
  default void freshLine() {}

  /** Tells whether somebody sees each error as it happens, and decides how to go on. */
  boolean isAttended();
}

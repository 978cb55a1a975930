package penta.lang;

import java.nio.file.Path;
import java.util.Optional;
import penta.source.Source;

/** The files that are open in an editor. Their texts count, and not what is on disk. */
public interface Buffers {
  Buffers NONE =
      new Buffers() {
        @Override
        public Optional<Source> at(Path file) {
          return Optional.empty();
        }
      };

  /** Returns the text of a file if it is open, whether or not it has ever been saved. */
  Optional<Source> at(Path file);
}

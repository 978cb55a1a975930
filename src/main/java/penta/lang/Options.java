package penta.lang;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the user may say about how a program is read.
 *
 * @param standard one of the language's {@link Language#standards}; the first if empty
 * @param importPath where to look for the units that a program imports
 */
public record Options(Optional<String> standard, List<Path> importPath) {
  public static final Options DEFAULT = new Options(Optional.empty(), List.of());
}

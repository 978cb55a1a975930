package penta.lang;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the user may say about how a program is read.
 *
 * @param standard one of the language's {@link Language#standards}; the first if empty
 * @param importPath where to look for the units that a program imports
 * @param sandbox whether a unit must really lie in the program's directory or on the import path,
 *     wherever symbolic links lead
 * @param buffers the files that an editor holds
 */
public record Options(
    Optional<String> standard, List<Path> importPath, boolean sandbox, Buffers buffers) {
  public static final Options DEFAULT = new Options(Optional.empty(), List.of());

  public Options(Optional<String> standard, List<Path> importPath) {
    this(standard, importPath, false, Buffers.NONE);
  }

  public Options withSandbox() {
    return new Options(standard, importPath, true, buffers);
  }

  public Options withBuffers(Buffers open) {
    return new Options(standard, importPath, sandbox, open);
  }
}

package penta.lamac;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import penta.cli.UsageException;
import penta.files.FileProblems;
import penta.files.WholeFile;

/** The files that are made from one input file. Each appears whole or not at all. */
record Outputs(Path workingFolder, String input) {
  private static final String SOURCE_EXTENSION = ".lama";

  /** Returns the input's name without its folder and its extension. */
  String base() {
    String name = String.valueOf(Path.of(input).getFileName());
    return hasBase() ? name.substring(0, name.length() - SOURCE_EXTENSION.length()) : name;
  }

  /** Without its extension, the input's name would also be that of its executable. */
  void requireBase() {
    if (!hasBase()) {
      throw new UsageException(
          "cannot name an output after `" + input + "`",
          "give the file a name that ends in `" + SOURCE_EXTENSION + "`");
    }
  }

  void write(String extension, byte[] contents) {
    String name = base() + extension;
    try {
      WholeFile.write(target(name), contents);
    } catch (IOException problem) {
      throw unwritable(name, problem);
    }
  }

  void writeExecutable(Optional<String> chosenName, byte[] contents) {
    String name = chosenName.orElse(base());
    try {
      WholeFile.writeProgram(target(name), contents);
    } catch (IOException problem) {
      throw unwritable(name, problem);
    }
  }

  /**
   * Writes the interface file and then the output that it goes with, or neither. In this order,
   * {@code make} finds the interface of every target that it sees.
   */
  void writeWithInterface(byte[] exports, Runnable writeOther) {
    write(".i", exports);
    try {
      writeOther.run();
    } catch (UsageException problem) {
      remove(base() + ".i");
      throw problem;
    }
  }

  private boolean hasBase() {
    String name = String.valueOf(Path.of(input).getFileName());
    return name.endsWith(SOURCE_EXTENSION) && name.length() > SOURCE_EXTENSION.length();
  }

  private Path target(String name) throws IOException {
    Path file = workingFolder.resolve(name);
    if (Files.exists(file) && Files.isSameFile(file, workingFolder.resolve(input))) {
      throw new IOException("it is the input file");
    }
    return file;
  }

  private void remove(String name) {
    try {
      Files.deleteIfExists(workingFolder.resolve(name));
    } catch (IOException problem) {
      throw unwritable(name, problem);
    }
  }

  private UsageException unwritable(String name, IOException problem) {
    String reason = FileProblems.reason(workingFolder.resolve(name), problem);
    return new UsageException("cannot write `" + name + "`: " + reason);
  }
}

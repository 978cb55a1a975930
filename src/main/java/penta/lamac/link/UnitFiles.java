package penta.lamac.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.files.FileProblems;
import penta.lamac.link.UnitSearch.InFolder;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.Name;

/** Reads the two files of a compiled unit, and reports at its import what is wrong with them. */
record UnitFiles(Name imported, InFolder place, UnitSearch search, Diagnostics diagnostics) {
  /** Far more than the longest source makes, and little enough to read without a thought. */
  private static final long LARGEST_FILE = 256L << 20;

  Optional<InterfaceFile> readInterface() {
    Path file = place.interfaceFile();
    try {
      byte[] bytes = bytesOf(file);
      if (bytes.length == 0) {
        throw new MalformedFile("it is empty");
      }
      return Optional.of(InterfaceFile.read(bytes));
    } catch (IOException problem) {
      return unreadable(file, problem);
    } catch (MalformedFile problem) {
      return refuse("malformed interface file \"" + file + "\": " + problem.reason());
    }
  }

  /** Reads the object file, if it belongs with the interface file and fits this program. */
  Optional<ObjectFile> readObject(Standard standard) {
    Path file = place.objectFile();
    Optional<InterfaceFile> beside = readInterface();
    if (beside.isEmpty()) {
      return Optional.empty();
    }
    try {
      ObjectFile object = ObjectFile.read(bytesOf(file));
      if (!object.unit().equals(place.unit())) {
        throw new MalformedFile("holds another unit, " + object.unit());
      }
      if (!object.exports().agreesWith(beside.get())) {
        throw new MalformedFile("does not match \"" + place.interfaceFile() + "\": one is stale");
      }
      if (object.standard() != standard) {
        diagnostics.report(LinkErrors.mixture(imported, place, object.standard(), standard));
        return Optional.empty();
      }
      return Optional.of(object);
    } catch (IOException problem) {
      return unreadable(file, problem);
    } catch (MalformedFile problem) {
      return refuse(LinkErrors.objectFile(place, problem.reason()));
    }
  }

  private byte[] bytesOf(Path file) throws IOException {
    Path resolved = search.resolve(file);
    if (Files.size(resolved) > LARGEST_FILE) {
      throw new IOException("it is too large");
    }
    return Files.readAllBytes(resolved);
  }

  private <T> Optional<T> unreadable(Path file, IOException problem) {
    String reason = FileProblems.reason(search.resolve(file), problem);
    return refuse("cannot read \"" + file + "\": " + reason);
  }

  private <T> Optional<T> refuse(String title) {
    diagnostics.report(LinkErrors.rebuild(title, imported, place));
    return Optional.empty();
  }
}

package penta.build.manual;

import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;
import picocli.CommandLine.Model.ArgSpec;

/** What a shell should offer for the value of an option or an operand. */
sealed interface Offer {
  Set<String> FILE_LABELS = Set.of("FILE", "OUT", "PATH", "ARG");

  record Words(List<String> words) implements Offer {}

  record Files() implements Offer {}

  record Folders() implements Offer {}

  record Nothing() implements Offer {}

  static Offer of(ArgSpec argument) {
    Iterable<String> candidates = argument.completionCandidates();
    if (candidates != null) {
      return new Words(StreamSupport.stream(candidates.spliterator(), false).toList());
    }
    if (argument.paramLabel().equals("DIR")) {
      return new Folders();
    }
    return FILE_LABELS.contains(argument.paramLabel()) ? new Files() : new Nothing();
  }
}

package penta.fuzz;

import java.util.Arrays;
import java.util.List;

/** What Jazzer calls, in the process that {@link JazzerRun} starts. */
public final class JazzerEntry {
  private static List<FuzzTarget> targets = List.of();

  private JazzerEntry() {}

  public static void fuzzerInitialize(String[] names) {
    targets = Arrays.stream(names).map(FuzzTarget::named).toList();
  }

  /** Where there are several targets, the first byte says which of them gets the rest. */
  public static void fuzzerTestOneInput(byte[] input) {
    if (targets.size() == 1) {
      targets.getFirst().accept(input);
    } else if (input.length > 0) {
      FuzzTarget target = targets.get(Math.floorMod(input[0], targets.size()));
      target.accept(Arrays.copyOfRange(input, 1, input.length));
    }
  }
}

package penta.diagnostic;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracesTest {
  /** A letter is a frame, {@code (2x3)} says that two frames occur three more times. */
  @ParameterizedTest
  @CsvSource({
    "abc, true, abc",
    "aab, true, aab",
    "aaaaab, true, a(1x4)b",
    "xabababay, true, xab(2x2)ay",
    "aaabaaabaaab, true, aaab(4x2)",
    "aaaa, false, a(1x3)...",
    "abcdefghijklmnopqrstuvwxyz, true, abcdefghijklmnopqrstuvwxyz",
    "abcdefghijklmnopqrstuvwxyz012, true, abcdefghijklmnopqrst...xyz012",
    "abcdefghijklmnopqrstuvwxyz012, false, abcdefghijklmnopqrst..."
  })
  void foldsRepeatsAndAbridges(String calls, boolean complete, String expected) {
    List<TraceEntry.Frame> frames =
        calls
            .chars()
            .mapToObj(c -> new TraceEntry.Frame(Character.toString(c), Optional.empty()))
            .toList();
    assertThat(Traces.fold(frames, complete).stream().map(TracesTest::show).collect(joining()))
        .isEqualTo(expected);
  }

  private static String show(TraceEntry entry) {
    return switch (entry) {
      case TraceEntry.Frame frame -> frame.function();
      case TraceEntry.Repeat(int frames, int times) -> "(" + frames + "x" + times + ")";
      case TraceEntry.Omitted _ -> "...";
    };
  }
}

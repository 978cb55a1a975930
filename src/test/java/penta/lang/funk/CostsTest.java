package penta.lang.funk;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import penta.lang.funk.lower.Strategy;
import penta.lang.funk.runtime.Worker;
import penta.pipeline.Executable;

/** What a program cannot observe, but its user pays for: copies and threads. */
class CostsTest {
  private static final long ARRAY_BYTES = 8L << 20;
  private static final int ROUNDS = 100;

  /** Runs a statement a hundred times, on arrays that are being changed and a table that is not. */
  private static final String PROGRAM =
      """
      var table [1 << 20]int
      func first(a []int) int { return a[0] }
      func same(a []int) []int { return a }
      func put(a []int, i int) []int {
          a[i] = i
          return a
      }
      func putAgain(a []int, i int) []int { return put(a, i) }
      func putIf(a []int, wanted bool) int {
          if wanted { a[0] = 1 }
          return a[0]
      }
      func main() {
          var a, b [1 << 20]int
          var rows [2][1 << 20]int
          reader, writer := first, put
          for i := 0; i < 100; i = i + 1 {
              a[i], rows[0][i] = 1, 1
              STATEMENT
          }
      }
      """;

  private static long arraysAllocated(String statement, Strategy strategy) {
    Executable program = Runs.compile(PROGRAM.replace("STATEMENT", statement), strategy);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getTotalThreadAllocatedBytes();
    assertThat(Runs.run(program).failure()).isEmpty();
    return (threads.getTotalThreadAllocatedBytes() - before) / ARRAY_BYTES;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x := first(a) + first(rows[0]) + first(table) + reader(a) + putIf(a, false)",
        "a = putAgain(a, len(a) - 1)",
        "a = writer(same(a), i)",
        "rows[i % 2] = putAgain(rows[i % 2], len(rows[0]) - 1)",
        "rows[0] = writer(rows[0], i)",
        "a, b = b, a",
        "x := 1 + async { return a[i] }",
        "f := func() int { return b[i] + table[i] }"
      })
  void aCopyThatCannotBeObservedIsNotMade(String statement) {
    assertThat(arraysAllocated(statement, Strategy.FASTEST)).isLessThan(ROUNDS / 4);
  }

  @Test
  void withoutElisionEveryArgumentIsCopied() {
    assertThat(arraysAllocated("x := first(a)", new Strategy(false, true))).isGreaterThan(ROUNDS);
  }

  @Test
  void aFailureEndsEveryThread() {
    String program =
        """
        func main() {
            var r [8]int
            r[0] = async {
                for i := 0; i < 5000000; i = i + 1 {}
                return 1 / r[0]
            }
            for i := 1; ; i = i % 7 + 1 {
                r[i] = async { for { if i < 0 { return 0 } } }
            }
        }
        """;
    assertThat(Runs.run(program)).isEqualTo("division by zero");
    assertThat(Thread.getAllStackTraces().keySet()).noneMatch(Worker.class::isInstance);
  }
}

package penta.lang.fortyone;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import penta.lang.fortyone.runtime.NumberArray;
import penta.lang.fortyone.runtime.Wholes;

/** Small whole numbers take no memory, and large ones give theirs back. */
class AllocationTest {
  private static final int ROUNDS = 2_000_000;

  /** The first value is large, to show that a number which has become small is fast again. */
  private static final String LOOP =
      """
      Define a function called next after _x that takes a number called _x and outputs a number.
        Exit the function and output (_x * 48271 + _i // 3 - (_i * 4) / 2) % 1000003.
      Define a pair of number and bool called _cell with a key of 100000000000000000000.
      Define an array of number called _row with a size of 8.
      Define a number called _i.
      While _i < ROUNDS:
        Define a number called _x with a value of (next after (the key of _cell)).
        Set the _i % 8 + 1 th element of _row to -_x.
        Set the key of _cell to (the _i % 8 + 1 th element of _row).
        Set the value of _i to _i + 1.
      Tell me what _i is.
      """;

  /** The smallest object has 8 bytes, so even one in each round would show. */
  @Test
  void smallNumbersAllocateNothing() {
    long forOneRound = bytesAllocatedBy(1);
    assertThat(bytesAllocatedBy(ROUNDS) - forOneRound).isLessThan(ROUNDS);
  }

  private static long bytesAllocatedBy(int rounds) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    String program = LOOP.replace("ROUNDS", Integer.toString(rounds));
    Scripts.output(program);
    long before = threads.getTotalThreadAllocatedBytes();
    assertThat(Scripts.output(program)).isEqualTo(rounds + "\n");
    return threads.getTotalThreadAllocatedBytes() - before;
  }

  @Test
  void anArrayLetsGoOfADecimalThatIsOverwritten() {
    NumberArray array = NumberArray.ofSize(1);
    NumberArray.set(array, 0, Wholes.NONE, new BigDecimal("0.5"));
    assertThat(NumberArray.decimal(array, 0)).isEqualTo("0.5");
    NumberArray.set(array, 0, 1, null);
    assertThat(NumberArray.decimal(array, 0)).isNull();
  }
}

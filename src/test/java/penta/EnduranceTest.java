package penta;

import static org.assertj.core.api.Assertions.assertThat;
import static penta.Runs.MB;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** Many programs in one JVM. {@code -Drounds=10000} makes it the long test. */
class EnduranceTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 200);
  private static final int WARM_UP = 50;
  private static final int THREADS = 8;

  /** The JDK makes some classes only once their uses are hot. */
  private static final int SPARE_CLASSES = 100;

  /** Each round makes the {@code #} another number, prints it, and so compiles a new program. */
  private static final List<Template> TEMPLATES =
      List.of(
          new Template(
              "a.lama", "import List; var a = makeArray (20000); write (foldl (infix +, 0, {#}))"),
          new Template("b.funk", "func main() { print(async { return # }, \"\\n\") }"),
          new Template("c.cll", "sprint(resub(\"x\", 'x', (string)#, 0));"),
          new Template("d.41pp", "Tell me what # is."),
          new Template("e.spl", "a = {\"a\", \"b\"} ^ 9; print #;"),
          new Template("f.lama", "write (#); write (1 / 0)"));

  private record Template(String name, String source) {}

  private record Usage(long heapBytes, int classes, int threads) {
    static Usage now() {
      ManagementFactory.getMemoryMXBean().gc();
      return new Usage(
          ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
          ManagementFactory.getClassLoadingMXBean().getLoadedClassCount(),
          ManagementFactory.getThreadMXBean().getThreadCount());
    }
  }

  @Test
  void memoryClassesAndThreadsStayFlat() {
    playRounds(0, WARM_UP);
    Usage before = Usage.now();
    playRounds(WARM_UP, ROUNDS);
    Usage after = Usage.now();

    String figures = "before: " + before + ", after: " + after;
    assertThat(after.heapBytes()).as(figures).isLessThan(before.heapBytes() + 2 * MB);
    assertThat(after.classes()).as(figures).isLessThan(before.classes() + SPARE_CLASSES);
    // The last compiler's thread may not quite have ended.
    assertThat(after.threads()).as(figures).isLessThanOrEqualTo(before.threads() + 1);
    if (System.getProperty("rounds") != null) {
      System.out.println(ROUNDS + " rounds; " + figures);
    }
  }

  @Test
  void threadsGetTheirOwnOutput() throws Exception {
    int each = ROUNDS / THREADS / 2;
    Program shared = Runs.lama("var n = stringInt (readLine ()); write (n * n)");
    CyclicBarrier together = new CyclicBarrier(THREADS);
    List<Callable<String>> tasks = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      int number = i;
      tasks.add(
          () -> {
            together.await();
            Run run = new Run().withInput(Runs.typed(Integer.toString(number)));
            String square = Runs.play(shared, run).out();
            playRounds(number * (each + 1), each);
            return square;
          });
    }
    try (ExecutorService pool = Executors.newFixedThreadPool(THREADS)) {
      List<Future<String>> squares = pool.invokeAll(tasks);
      for (int i = 0; i < THREADS; i++) {
        assertThat(squares.get(i).get()).isEqualTo(i * i + "\n");
      }
    }
  }

  private static void playRounds(int first, int count) {
    Run run = new Run().withTimeout(Duration.ofMinutes(5)).withMemoryLimit(4096 * MB);
    for (int round = first; round < first + count; round++) {
      Template template = TEMPLATES.get(round % TEMPLATES.size());
      String source = template.source().replace("#", Integer.toString(round));
      Runs.Result result = Runs.play(new Pentaglot().of(template.name(), source), run);
      assertThat(result.out()).as("%s", result.outcome()).isEqualTo(round + "\n");
    }
  }
}

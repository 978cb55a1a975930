package penta.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import penta.lang.Options;
import penta.runtime.Stopped;
import penta.source.Source;

@Timeout(300)
class LargeStackTest {
  @Test
  void compilingIsGivenUpWhenItsTimeIsOver() throws InterruptedException {
    Source source = Source.of("a.lama", "write (1)");
    CompletableFuture<Thread> compiler = new CompletableFuture<>();

    assertThatExceptionOfType(Stopped.class)
        .isThrownBy(() -> LargeStack.within(1, () -> compileForever(source, compiler)))
        .satisfies(stopped -> assertThat(stopped.reason()).isEqualTo(Stopped.Reason.TIME));

    compiler.join().join();
  }

  private static Executable compileForever(Source source, CompletableFuture<Thread> compiler) {
    compiler.complete(Thread.currentThread());
    while (true) {
      Pipeline.check(Languages.all().getFirst(), source, Options.DEFAULT)
          .compile(Optimization.FULL);
    }
  }
}

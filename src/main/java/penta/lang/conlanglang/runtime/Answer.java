package penta.lang.conlanglang.runtime;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import penta.runtime.Execution;
import penta.source.Encoding;

/** Holds the value of a session's entry for the compiler, which alone knows its type. */
public final class Answer {
  private static final Execution.Slot<Answer> CURRENT =
      new Execution.Slot<>(Answer.class, Answer::new);

  private @Nullable Object value;

  private Answer() {}

  public static void give(Object value) {
    CURRENT.get().value = value;
  }

  /** Writes the value on a line, and lets go of it. */
  public static void print(Function<@Nullable Object, String> spelling) {
    Answer answer = CURRENT.get();
    Streams.print(Text.of(Encoding.encode(spelling.apply(answer.value))));
    answer.value = null;
  }
}

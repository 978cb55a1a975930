package penta.testing;

import java.util.Optional;
import java.util.OptionalInt;
import penta.source.Encoding;

/**
 * What a program must do. Texts stand for bytes, as {@link Encoding} has it.
 *
 * @param errorLine a line of the program that one of its errors must point at
 * @param errors its warnings, its standard error and its errors; not compared if absent
 */
public record Expectation(
    Ending ending, OptionalInt errorLine, String output, Optional<String> errors) {

  /** How a program ends. */
  public enum Ending {
    SUCCESS,
    COMPILE_ERROR,
    RUN_ERROR
  }
}

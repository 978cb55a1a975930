package penta.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import penta.Run;
import penta.runtime.Limits;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that limit a run. */
final class LimitOptions {
  private static final String TIMEOUT = "--timeout";
  private static final String MEMORY = "--memory";
  private static final String MAX_OUTPUT = "--max-output";
  private static final String SANDBOX = "--sandbox";

  private LimitOptions() {}

  static CommandSpec addTo(CommandSpec command) {
    String output = "Stop a program that writes more, to standard output and error together.";
    return command
        .addOption(Grammar.option(TIMEOUT, "SECONDS", "Stop a program that runs longer.").build())
        .addOption(Grammar.option(MEMORY, "MB", "Stop a program that keeps more data.").build())
        .addOption(Grammar.option(MAX_OUTPUT, "MB", output).build())
        .addOption(Grammar.flag(SANDBOX, "Allow no files, processes or environment."));
  }

  /** Returns a run with the limits that were given, and otherwise those of {@code defaults}. */
  static Run apply(ParseResult parsed, Run defaults) {
    Run run = parsed.matchedOptionValue(SANDBOX, false) ? defaults.withSandbox() : defaults;
    Optional<Long> nanoseconds = amount(parsed, TIMEOUT, TimeUnit.SECONDS.toNanos(1), "seconds");
    run = nanoseconds.map(Duration::ofNanos).map(run::withTimeout).orElse(run);
    run = megabytes(parsed, MEMORY).map(run::withMemoryLimit).orElse(run);
    return megabytes(parsed, MAX_OUTPUT).map(run::withOutputLimit).orElse(run);
  }

  private static Optional<Long> megabytes(ParseResult parsed, String option) {
    return amount(parsed, option, Limits.MEGABYTE, "megabytes");
  }

  private static Optional<Long> amount(ParseResult parsed, String option, long unit, String units) {
    return Grammar.valueOf(parsed, option).map(text -> parse(text, option, unit, units));
  }

  /** Returns a number of nanoseconds or bytes. One too large to hold is as good as no limit. */
  private static long parse(String text, String option, long unit, String units) {
    boolean isNumber = Pattern.matches("[0-9]+(\\.[0-9]*)?|\\.[0-9]+", text);
    if (!isNumber || new BigDecimal(text).signum() == 0) {
      throw new UsageException(
          "`" + option + "` takes a positive number of " + units + ", not `" + text + "`",
          "write it without a unit, as in `" + option + " 2.5`");
    }
    BigDecimal amount = new BigDecimal(text).multiply(BigDecimal.valueOf(unit));
    return amount
        .setScale(0, RoundingMode.UP)
        .min(BigDecimal.valueOf(Limits.UNLIMITED))
        .longValue();
  }
}

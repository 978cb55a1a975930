package penta.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A command that cannot be carried out as it was given: a wrong option, or an unreadable file. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String title;
  private final @Nullable String help;

  public UsageException(String title) {
    this(title, null);
  }

  public UsageException(String title, @Nullable String help) {
    super(title);
    this.title = title;
    this.help = help;
  }

  String title() {
    return title;
  }

  Optional<String> help() {
    return Optional.ofNullable(help);
  }
}

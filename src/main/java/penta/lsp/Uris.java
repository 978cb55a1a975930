package penta.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import penta.editor.FileId;

/**
 * Reads file URIs. Clients differ in what they percent-encode, and some leave spaces as they are.
 */
final class Uris {
  private static final Pattern LOCAL_FILE =
      Pattern.compile("(?is)file:(?://(?:localhost)?)?(/(?!/).*)");
  private static final Pattern BARE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  private Uris() {}

  /** Returns the file that a URI names, unless it is of another kind, such as {@code untitled:}. */
  static Optional<Path> pathOf(String uri) {
    Matcher file = LOCAL_FILE.matcher(uri);
    if (!file.matches()) {
      return Optional.empty();
    }
    // The decoder is made for forms, in which a plus sign is a space.
    String encoded = BARE_PERCENT.matcher(file.group(1)).replaceAll("%25").replace("+", "%2B");
    try {
      return Optional.of(Path.of(URLDecoder.decode(encoded, UTF_8)).normalize());
    } catch (InvalidPathException _) {
      return Optional.empty();
    }
  }

  static FileId idOf(String uri) {
    return pathOf(uri).map(FileId::of).orElseGet(() -> new FileId(uri));
  }
}

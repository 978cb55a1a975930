package penta;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic.Label;
import penta.diagnostic.JsonRenderer;
import penta.diagnostic.TextRenderer;
import penta.source.Position;
import penta.source.Source;

/**
 * An error or a warning about a program. Two are equal if they say the same of the same place. The
 * wording of titles, labels and help may improve from one release to the next.
 */
public final class Diagnostic {
  /** How bad a problem is. */
  public enum Severity {
    /** It keeps the program from running, or has ended it. */
    ERROR,
    /** The program can run, but may not do what was meant. */
    WARNING
  }

  /**
   * A stretch of a source. Lines and columns count from 1, and a column is one Unicode code point.
   *
   * @param file the name of the program, or the path of a unit that it imports
   * @param line the line of its first character
   * @param column the column of its first character
   * @param endLine the line of its end
   * @param endColumn the column just past its last character
   * @param label a few words about it, which may be empty
   */
  public record Place(
      String file, int line, int column, int endLine, int endColumn, String label) {}

  private final penta.diagnostic.Diagnostic found;

  Diagnostic(penta.diagnostic.Diagnostic found) {
    this.found = found;
  }

  /**
   * Shows diagnostics as the command line does, with the lines that they are about.
   *
   * @param diagnostics the diagnostics, in order
   * @param coloured whether to use a terminal's escape sequences
   * @return lines that each end in a line feed
   */
  public static String toText(List<Diagnostic> diagnostics, boolean coloured) {
    TextRenderer.Style style = coloured ? TextRenderer.Style.COLOURED : TextRenderer.Style.PLAIN;
    return TextRenderer.render(unwrap(diagnostics), style);
  }

  /**
   * Shows diagnostics as {@code penta check --format json} does.
   *
   * @param diagnostics the diagnostics, in order
   * @return one JSON object, and a line feed
   */
  public static String toJson(List<Diagnostic> diagnostics) {
    return JsonRenderer.render(unwrap(diagnostics));
  }

  /**
   * Tells an error from a warning.
   *
   * @return the severity
   */
  public Severity severity() {
    return switch (found.severity()) {
      case ERROR -> Severity.ERROR;
      case WARNING -> Severity.WARNING;
    };
  }

  /**
   * Says what is wrong.
   *
   * @return a sentence with no full stop, or the message that the program itself failed with
   */
  public String title() {
    return found.title();
  }

  /**
   * Says where it is wrong.
   *
   * @return the place; the start of the program if no better one is known
   */
  public Place place() {
    return placeOf(found.primary());
  }

  /**
   * Returns other places that explain the problem, such as an earlier definition.
   *
   * @return the places, often none
   */
  public List<Place> related() {
    return found.related().stream().map(Diagnostic::placeOf).toList();
  }

  /**
   * Says what to do about the problem.
   *
   * @return the pieces of advice, often none
   */
  public List<String> help() {
    return found.help();
  }

  /**
   * Offers a repair.
   *
   * @return the text to put instead of {@link #place}, if one is known
   */
  public Optional<String> replacement() {
    return found.replacement();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && severity() == that.severity()
        && title().equals(that.title())
        && place().equals(that.place());
  }

  @Override
  public int hashCode() {
    return Objects.hash(title(), place());
  }

  /**
   * Shows this diagnostic without colour. That of a run includes the calls that led to it.
   *
   * @return lines that each end in a line feed
   */
  @Override
  public String toString() {
    return toText(List.of(this), false);
  }

  private static List<penta.diagnostic.Diagnostic> unwrap(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(each -> each.found).toList();
  }

  private static Place placeOf(Label label) {
    Source source = label.span().source();
    Position start = source.positionOf(label.span().start());
    Position end = source.positionOf(label.span().end());
    return new Place(
        source.name(), start.line(), start.column(), end.line(), end.column(), label.text());
  }
}

package penta.view;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import penta.source.Encoding;

/**
 * One value, written as its opening, its parts and its closing. Parts are made when they are asked
 * for, so a view of a value that contains itself is still finite.
 *
 * @param type the value's type in the language's own words, or empty
 * @param closing null if the opening is the whole text, and the parts are not written
 * @param part gives each of the {@code size} parts by its position
 */
public record View(
    String type,
    Layout layout,
    String opening,
    @Nullable String closing,
    int size,
    IntFunction<Part> part) {
  /** No more of one string is ever shown. */
  public static final int LONGEST_TEXT = 10_000;

  public static final String ELLIPSIS = "...";

  /** What the parts of a value are. */
  public enum Layout {
    /** Any number of like things, to be shown a page at a time. */
    ELEMENTS,
    /** A few things with names. */
    FIELDS
  }

  /**
   * An element or a field.
   *
   * @param lead what is written between the previous part, or the opening, and this one
   */
  public record Part(String name, String lead, View view) {
    /** Makes the part at a position in a list with commas. */
    public static Part listed(int position, String name, String label, View view) {
      return new Part(name, position == 0 ? label : ", " + label, view);
    }

    public static Part element(int position, int number, View view) {
      return listed(position, "[" + number + "]", "", view);
    }
  }

  /** Shows a value that has no parts. */
  public static View atom(String type, Object text) {
    return opaque(type, text.toString(), 0, List.<Part>of()::get);
  }

  /** Shows the first {@code length} of some bytes as a string. */
  public static View quoted(String type, char quote, byte[] bytes, int length) {
    byte[] shown = Arrays.copyOf(bytes, Math.min(length, LONGEST_TEXT));
    return atom(type, quote + Encoding.decodeUtf8(shown) + quote);
  }

  /** Shows elements that are numbered from 0. */
  public static View elements(
      String type, String opening, String closing, int size, IntFunction<View> element) {
    return new View(
        type, Layout.ELEMENTS, opening, closing, size, i -> Part.element(i, i, element.apply(i)));
  }

  /** Shows a value that can be opened, but is written without its fields, as a closure is. */
  public static View opaque(String type, String text, int size, IntFunction<Part> field) {
    return new View(type, Layout.FIELDS, text, null, size, field);
  }

  /** Writes the value, and cuts it off after {@code limit} characters. */
  public String text(int limit) {
    StringBuilder text = new StringBuilder();
    write(text, limit);
    if (text.length() <= limit) {
      return text.toString();
    }
    boolean splitsPair = Character.isSurrogatePair(text.charAt(limit - 1), text.charAt(limit));
    return text.substring(0, splitsPair ? limit - 1 : limit) + ELLIPSIS;
  }

  private void write(StringBuilder text, int limit) {
    text.append(opening);
    if (closing == null) {
      return;
    }
    for (int i = 0; i < size && text.length() <= limit; i++) {
      Part next = part.apply(i);
      next.view().write(text.append(next.lead()), limit);
    }
    text.append(closing);
  }
}

package penta.index;

import java.util.ArrayList;
import java.util.List;

/**
 * One line that shows an entity's type or signature, in its own language.
 *
 * @param parameters where in the text each parameter stands
 */
public record Synopsis(String text, List<Parameter> parameters) {
  /** The stretch of the text from {@code start} up to, but without, {@code end}. */
  public record Parameter(int start, int end) {}

  public static Synopsis of(String text) {
    return new Synopsis(text, List.of());
  }

  /** Returns the synopsis whose parameters have commas between them. */
  public static Synopsis of(String before, List<String> parameters, String after) {
    StringBuilder text = new StringBuilder(before);
    List<Parameter> places = new ArrayList<>();
    for (String parameter : parameters) {
      text.append(places.isEmpty() ? "" : ", ");
      places.add(new Parameter(text.length(), text.length() + parameter.length()));
      text.append(parameter);
    }
    return new Synopsis(text + after, places);
  }

  /** Returns the synopsis that starts with a phrase, in which the parameters stand in order. */
  public static Synopsis ofPhrase(String phrase, List<String> parameters, String after) {
    List<Parameter> places = new ArrayList<>();
    String spaced = " " + phrase;
    int end = 0;
    for (String parameter : parameters) {
      int start = spaced.indexOf(" " + parameter, end);
      end = start + parameter.length();
      places.add(new Parameter(start, end));
    }
    return new Synopsis(phrase + after, places);
  }

  public String textOf(Parameter parameter) {
    return text.substring(parameter.start(), parameter.end());
  }
}

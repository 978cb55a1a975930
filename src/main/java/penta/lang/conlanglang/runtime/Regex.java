package penta.lang.conlanglang.runtime;

import org.jspecify.annotations.Nullable;
import penta.lang.conlanglang.regex.Matcher;
import penta.lang.conlanglang.regex.RegexParser;
import penta.runtime.Failure;
import penta.source.Encoding;

/** A regex value. It is equal to any other with the same text. */
public final class Regex {
  private final Text text;
  private final RegexParser.Parsed parsed;

  /** By the number of the group that they report. Each is made when it is first needed. */
  private final @Nullable Matcher[] matchers;

  private Regex(byte[] bytes) {
    text = Text.of(bytes);
    parsed = RegexParser.parse(Encoding.decodeUtf8(bytes));
    matchers = new Matcher[parsed.groups() + 1];
  }

  /** Makes the value of a literal that the compiler has found to be well formed. */
  public static Regex of(byte[] bytes) {
    return new Regex(bytes);
  }

  public static Text text(Regex regex) {
    return regex.text;
  }

  public static boolean matches(Regex regex, Text subject) {
    return regex.matcher(0).matchesAnywhere(Text.bytes(subject));
  }

  public static boolean matches(Regex regex, Text subject, int offset) {
    return regex.matcher(0).matchesAt(Text.bytes(subject), offset);
  }

  public static Text substitute(Regex regex, Text subject, Text replacement, int group) {
    if (group < 0 || group >= regex.matchers.length) {
      throw regex.noSuchGroup(group);
    }
    Matcher matcher = regex.matcher(group);
    byte[] bytes = Text.bytes(subject);
    return matcher.matchesAnywhere(bytes)
        ? Text.of(matcher.replaceAll(bytes, Text.bytes(replacement)))
        : subject;
  }

  private Matcher matcher(int group) {
    Matcher matcher = matchers[group];
    if (matcher == null) {
      matcher = new Matcher(parsed.pattern(), group);
      matchers[group] = matcher;
    }
    return matcher;
  }

  private Failure noSuchGroup(int group) {
    String others =
        switch (parsed.groups()) {
          case 0 -> "it has no parentheses";
          case 1 -> "its parentheses are group 1";
          default -> "its parentheses are groups 1 to " + parsed.groups();
        };
    return new Failure(
        "the regex `" + this + "` has no group " + group,
        "group 0 is the whole match, and " + others);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Regex regex && text.equals(regex.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the regex as a literal. */
  @Override
  public String toString() {
    return '"' + Encoding.decodeUtf8(Text.bytes(text)) + '"';
  }
}

package penta.lang.fortyone.check;

import static penta.lang.support.Wording.quote;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Spelling;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.support.Wording;
import penta.source.Span;

/** Explains a phrase that should be a type and is not. */
final class TypeErrors {
  private static final List<String> BUILT_IN_WORDS =
      List.of("number", "integer", "string", "character", "char", "bool", "type", "array", "of");

  private final TypeNames names;
  private final Spelling spelling;
  private final Set<String> words = new LinkedHashSet<>();

  TypeErrors(TypeNames names, Spelling spelling) {
    this.names = names;
    this.spelling = spelling;
  }

  static Diagnostic tie(Phrase phrase, Structure one, Structure other) {
    return Diagnostic.error("these words fit the names of two structures", phrase.span())
        .withHelp("they could mean " + quote(one.pattern().toString()))
        .withHelp("they could mean " + quote(other.pattern().toString()))
        .withHelp("put the types that fill the gaps in parentheses");
  }

  static Diagnostic voidHeld(Span span) {
    return Diagnostic.error("nothing can hold a `void`, because that type has no values", span)
        .withHelp("choose a type that has values, such as `number`, `string` or `bool`");
  }

  /** Points at the innermost part of a phrase that keeps it from being a type. */
  Diagnostic notAType(Phrase phrase, Map<String, ValueType> parameters) {
    for (Item item : TypeNames.significant(phrase.items())) {
      Phrase alone = new Phrase(List.of(item));
      if (item instanceof Item.Word word && !knownWords().contains(word.text())) {
        return unknownWord(phrase, word);
      } else if (!(item instanceof Item.Word) && names.find(alone, parameters, _ -> {}).isEmpty()) {
        return item instanceof Item.Group group
            ? notAType(group.inner(), parameters)
            : notAWord(item);
      }
    }
    return Diagnostic.error(quote(phrase.span().text()) + " is not a whole type", phrase.span())
        .withHelp("fill each gap in a name with one word, or with a type in parentheses")
        .withHelp("for example: `pair of string and (array of number)`");
  }

  private static Diagnostic notAWord(Item item) {
    if (!(item instanceof Item.Reference)) {
      return Diagnostic.error(quote(item.span().text()) + " is not a type", item.span());
    }
    return Diagnostic.error("a variable cannot stand for a type here", item.span())
        .withHelp(
            "write a type, such as `number`; for several types, define one function for each");
  }

  private Diagnostic unknownWord(Phrase phrase, Item.Word word) {
    Diagnostic error =
        Diagnostic.error("there is no type called " + quote(phrase.span().text()), word.span());
    return synonym(word.text())
        .or(() -> spelling.closest(word.text(), knownWords()))
        .map(meant -> Wording.suggest(error, meant))
        .orElseGet(
            () ->
                error.withHelp(
                    "use `number`, `string`, `character`, `bool`, an `array of` something,"
                        + " or a structure that the program defines"));
  }

  /** Returns the word of 41++ for one that English or other languages would use. */
  private static Optional<String> synonym(String word) {
    return Optional.ofNullable(
        switch (word.toLowerCase(Locale.ROOT)) {
          case "int", "float", "double", "decimal", "real" -> "number";
          case "text", "word", "str" -> "string";
          case "letter" -> "character";
          case "boolean" -> "bool";
          case "list" -> "array";
          default -> null;
        });
  }

  private Set<String> knownWords() {
    if (words.isEmpty()) {
      words.addAll(BUILT_IN_WORDS);
      for (Structure structure : names.structures()) {
        for (Item item : structure.pattern().items()) {
          if (item instanceof Item.Word word) {
            words.add(word.text());
          }
        }
      }
    }
    return words;
  }
}

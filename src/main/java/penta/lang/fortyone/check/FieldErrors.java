package penta.lang.fortyone.check;

import static penta.lang.support.Wording.quote;

import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Spelling;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.syntax.Name;

/** Explains a field that cannot be used. */
final class FieldErrors {
  private FieldErrors() {}

  static Diagnostic unknown(ValueType owner, Name name, Spelling spelling) {
    List<String> fields =
        owner.hasLength()
            ? List.of("length", "size")
            : owner.fields().stream().map(Field::name).toList();
    String title = Sentences.a(owner) + " has no field called " + quote(name.text());
    Diagnostic error = Diagnostic.error(title, name.span());
    if (fields.isEmpty()) {
      return error.withHelp("it has no fields; to give it a value, write `with a value of`");
    }
    return spelling
        .closest(name.text(), fields)
        .map(meant -> error.withHelp("did you mean " + quote(meant) + "?"))
        .orElseGet(() -> error.withHelp(listing(owner, fields)));
  }

  private static String listing(ValueType owner, List<String> fields) {
    if (owner.hasLength()) {
      return "its only field is `length`, also called `size`";
    }
    String names = Sentences.list(fields.stream().map(field -> quote(field)).toList());
    return (fields.size() == 1 ? "its only field is " : "its fields are ") + names;
  }

  static Diagnostic fixedLength(ValueType owner, Name name) {
    String title = "the " + name.text() + " of " + Sentences.a(owner) + " cannot be set";
    return Diagnostic.error(title, name.span())
        .withHelp(
            owner == ValueType.Simple.STRING
                ? "it follows from the letters that the string has"
                : "an array keeps the size that it was defined with; define a new one");
  }

  static Diagnostic givenTwice(Name name, Name earlier) {
    return Diagnostic.error(quote(name.text()) + " has already been given a value", name.span())
        .withRelated(earlier.span(), "the first time");
  }
}

package penta.lang.fortyone.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.syntax.Script.Header;
import penta.lang.fortyone.syntax.Script.Slot;
import penta.lang.fortyone.syntax.Statement.Initialiser;
import penta.lang.fortyone.syntax.Token.Kind;
import penta.source.Span;

/**
 * Reads what begins with {@code Define}: variables, and the headers of functions and structures.
 */
final class DefinitionParser {
  private static final String VARIABLE = "Define a number called _age with a value of 7.";
  private static final String FUNCTION =
      "Define a function called twice _n that takes a number called _n and outputs a number.";
  private static final String STRUCTURE =
      "Define a structure called point which contains a number called x and a number called y.";

  /** The length of {@code Define a function}, or of {@code Define a structure}. */
  private static final int INTRODUCTION = 3;

  private final Cursor cursor;
  private final PhraseParser phrases;

  DefinitionParser(Cursor cursor, PhraseParser phrases) {
    this.cursor = cursor;
    this.phrases = phrases;
  }

  boolean atFunction() {
    return atDefinitionOf("function");
  }

  boolean atStructure() {
    if (atDefinitionOf("structure")) {
      return cursor.atWords(INTRODUCTION, "called") || sentenceHas("contains");
    }
    return atDefinitionOf("type") && cursor.atWords(INTRODUCTION, "called") && !atTypeVariable();
  }

  private boolean atDefinitionOf(String kind) {
    return cursor.atWords(0, "Define") && cursor.peek(1).isArticle() && cursor.atWords(2, kind);
  }

  private boolean atTypeVariable() {
    int after = INTRODUCTION + 2;
    return cursor.peek(after - 1).kind() == Kind.VARIABLE
        && (cursor.atWords(after, "with") || cursor.peek(after).endsPhrase())
        && !atContains(after + 1);
  }

  private boolean sentenceHas(String word) {
    for (int ahead = 1; !cursor.peek(ahead).endsPhrase(); ahead++) {
      if (cursor.atWords(ahead, word) || cursor.atWords(ahead, "Define")) {
        return cursor.atWords(ahead, word);
      }
    }
    return false;
  }

  // "Define" art ( type "called" | group ) name [ "with" init { sep init } ]
  Statement variable(Opening opening) {
    cursor.advance();
    if (!article(VARIABLE)) {
      return broken(opening, List.of());
    }
    if (cursor.current().endsPhrase() || cursor.atWords(0, "called")) {
      cursor.expected("a type", VARIABLE);
      return broken(opening, List.of());
    }
    boolean startsWithGroup = cursor.at(Kind.OPEN);
    List<Item> type = new ArrayList<>(List.of(phrases.item()));
    if (!(startsWithGroup && atLoneName()) && !restOfType(type)) {
      return broken(opening, type);
    }
    Optional<Name> name = phrases.name(VARIABLE);
    if (name.isEmpty()) {
      return broken(opening, List.of());
    }
    return new Statement.Define(opening, new Phrase(type), name.get(), initialisers());
  }

  /** Reads on through the word {@code called}, and tells whether that was there. */
  private boolean restOfType(List<Item> type) {
    while (!cursor.atEndOfStatement() && !cursor.atWords(0, "called")) {
      type.add(phrases.item());
    }
    boolean isComplete = cursor.acceptWords("called");
    if (!isComplete) {
      reportMissingCalled(type);
    }
    return isComplete;
  }

  private boolean atLoneName() {
    return cursor.current().isName()
        && !cursor.atWords(0, "called")
        && (cursor.peek(1).endsPhrase() || (cursor.atWords(1, "with") && atInitialiser(2)));
  }

  private void reportMissingCalled(List<Item> type) {
    Span place = firstVariable(type).map(Name::span).orElse(cursor.gap());
    cursor.report(
        Diagnostic.error("this sentence needs the word `called` before the name", place)
            .withHelp("for example: `" + VARIABLE + "`"));
  }

  private Statement broken(Opening opening, List<Item> passed) {
    List<Item> items = new ArrayList<>(passed);
    items.addAll(phrases.skipRest());
    return new Statement.Broken(opening, firstVariable(items).stream().toList());
  }

  private static Optional<Name> firstVariable(List<Item> items) {
    return items.stream().filter(Item.Reference.class::isInstance).findFirst().flatMap(Name::of);
  }

  // init = art name "of" phrase
  private List<Initialiser> initialisers() {
    List<Initialiser> initialisers = new ArrayList<>();
    if (cursor.atEndOfStatement()) {
      return initialisers;
    }
    if (!cursor.acceptWords("with") || !atInitialiser(0)) {
      cursor.expected("`with a value of` or a full stop after the name", VARIABLE);
      phrases.skipRest();
    }
    while (atInitialiser(cursor.separatorLength())) {
      cursor.skip(cursor.separatorLength() + 1);
      Name field = phrases.name(VARIABLE).orElseThrow();
      cursor.advance();
      Phrase value =
          phrases.phraseUntil(() -> atInitialiser(cursor.separatorLength()), "a value", VARIABLE);
      initialisers.add(new Initialiser(field, value));
    }
    return initialisers;
  }

  private boolean atInitialiser(int ahead) {
    return cursor.peek(ahead).isArticle()
        && cursor.peek(ahead + 1).isName()
        && cursor.atWords(ahead + 2, "of");
  }

  // "Define" art "function" [ "called" ] pattern [ "that takes" slots ]
  //     [ [","] ("and" | "that") "outputs" [ art ] type ]
  Header function(Opening opening) {
    int damage = cursor.damageCount();
    cursor.skip(INTRODUCTION);
    cursor.acceptWords("called");
    Pattern pattern = pattern(FUNCTION);
    List<Slot> slots = cursor.acceptWords("that", "takes") ? slots(FUNCTION) : List.of();
    Phrase output = null;
    if (atOutputs()) {
      cursor.accept(Kind.COMMA);
      cursor.skip(2);
      if (!cursor.peek(1).endsPhrase()) {
        cursor.acceptArticle();
      }
      output = phrases.phrase("the type of the output", FUNCTION);
    }
    finishHeader("`that takes`, `and outputs` or a full stop", FUNCTION);
    return new Header(opening, pattern, slots, output, damage == cursor.damageCount());
  }

  // "Define" art ("structure" | "type") "called" pattern
  //     [ [";" | ","] ("which" | "that") "contains" slots ]
  Header structure(Opening opening) {
    int damage = cursor.damageCount();
    cursor.skip(INTRODUCTION);
    if (!cursor.acceptWords("called")) {
      cursor.expected("the word `called` before the name", STRUCTURE);
    }
    Pattern pattern = pattern(STRUCTURE);
    List<Slot> slots = List.of();
    if (atContains()) {
      cursor.skip(punctuationLength() + 2);
      slots = slots(STRUCTURE);
    }
    finishHeader("`which contains` or a full stop", STRUCTURE);
    return new Header(opening, pattern, slots, null, damage == cursor.damageCount());
  }

  private void finishHeader(String wanted, String example) {
    if (cursor.at(Kind.COLON) || cursor.at(Kind.SEMICOLON)) {
      cursor.report(SyntaxErrors.wrongEnding(cursor.advance().span()));
      cursor.supply(Kind.FULL_STOP);
    } else if (!cursor.atEndOfStatement() && !cursor.atInterruptedPattern()) {
      cursor.expected(wanted, example);
      phrases.skipRest();
    }
  }

  private Pattern pattern(String example) {
    List<Item> items = new ArrayList<>();
    while (!atEndOfPattern() && (items.isEmpty() || !cursor.atInterruptedPattern())) {
      Item item = phrases.item();
      if (item instanceof Item.Operand && !(item instanceof Item.Reference)) {
        cursor.report(
            Diagnostic.error("a name can only be made of words and variables", item.span())
                .withLabel("this cannot be part of it"));
      } else {
        items.add(item);
      }
    }
    if (items.isEmpty()) {
      cursor.expected("a name", example);
      return new Pattern(items, cursor.gap());
    }
    return new Pattern(items, new Phrase(items).span());
  }

  private boolean atEndOfPattern() {
    return cursor.current().endsPhrase()
        || cursor.atWords(0, "that", "takes")
        || atOutputs()
        || atContains();
  }

  private boolean atOutputs() {
    int comma = cursor.at(Kind.COMMA) ? 1 : 0;
    return cursor.atWords(comma, "and", "outputs") || cursor.atWords(comma, "that", "outputs");
  }

  private boolean atContains() {
    return atContains(punctuationLength());
  }

  private int punctuationLength() {
    return cursor.at(Kind.COMMA) || cursor.at(Kind.SEMICOLON) ? 1 : 0;
  }

  private boolean atContains(int ahead) {
    return cursor.atWords(ahead, "which", "contains") || cursor.atWords(ahead, "that", "contains");
  }

  // slots = art type "called" name { sep art type "called" name }
  private List<Slot> slots(String example) {
    List<Slot> slots = new ArrayList<>();
    Optional<Slot> slot = slot(example);
    while (slot.isPresent()) {
      slots.add(slot.get());
      if (atOutputs() || cursor.atEndOfStatement()) {
        break;
      }
      cursor.skip(cursor.separatorLength());
      slot = slot(example);
    }
    return slots;
  }

  private Optional<Slot> slot(String example) {
    if (!article(example)) {
      return Optional.empty();
    }
    Phrase type =
        phrases.phraseUntil(() -> cursor.atWords(0, "called") || atOutputs(), "a type", example);
    if (!cursor.acceptWords("called")) {
      cursor.expected("`called` and a name after the type", example);
      return Optional.empty();
    }
    return phrases.name(example).map(name -> new Slot(type, name));
  }

  private boolean article(String example) {
    boolean found = cursor.acceptArticle();
    if (!found) {
      cursor.expected("`a` or `an`, and then a type", example);
    }
    return found;
  }
}

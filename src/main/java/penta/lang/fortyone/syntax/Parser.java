package penta.lang.fortyone.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import penta.diagnostic.Diagnostics;
import penta.lang.fortyone.syntax.Script.FunctionDeclaration;
import penta.lang.fortyone.syntax.Script.Header;
import penta.lang.fortyone.syntax.Token.Kind;
import penta.source.Source;

/**
 * Reads statements, and decides where each body ends.
 *
 * <p>One full stop can end several bodies, so no statement takes it. Each open body in turn looks
 * at the token behind it, and takes it only to go on.
 */
public final class Parser {
  private static final String IF = "If _age > 6: Tell me what 'school' is.";
  private static final String EXIT = "Exit the function and output 7.";

  /** The length of {@code Do the following}, without its colon. */
  private static final int DO_WORDS = 3;

  private final Cursor cursor;
  private final PhraseParser phrases;
  private final DefinitionParser definitions;
  private final List<Header> structures = new ArrayList<>();
  private final List<FunctionDeclaration> functions = new ArrayList<>();

  /** Declarations inside a body. Not reported at once: the body may only lack its end. */
  private final List<Opening> misplaced = new ArrayList<>();

  private int openBlocks;

  private boolean isEntry;

  /** Whether the sentence is one of an entry that asks for a value, and so needs no full stop. */
  private boolean isQuery;

  /** Whether the text ended where a further line could have gone on with a body or an `If`. */
  private boolean mayGoOn;

  /**
   * An entry of a session.
   *
   * @param patternWords those that a phrase may hold although they could begin a sentence
   * @param isCutShort whether its last sentence needs a full stop and has none
   */
  public record Entry(
      Script script, Set<String> patternWords, boolean mayGoOn, boolean isCutShort) {}

  private Parser(Source source, Diagnostics diagnostics) {
    cursor = new Cursor(source, diagnostics);
    phrases = new PhraseParser(cursor);
    definitions = new DefinitionParser(cursor, phrases);
  }

  public static Script parse(Source source, Diagnostics diagnostics) {
    return new Parser(source, diagnostics).script();
  }

  /** Parses an entry, given the {@link Entry#patternWords} of those before it. */
  public static Entry parseEntry(Source source, Set<String> patternWords, Diagnostics diagnostics) {
    Parser parser = new Parser(source, diagnostics);
    parser.isEntry = true;
    parser.cursor.vocabulary.inherit(patternWords);
    boolean lacksFullStop = parser.cursor.lacksLastFullStop();
    Script script = parser.script();
    return new Entry(
        script,
        parser.cursor.vocabulary.innerWords(),
        parser.mayGoOn,
        lacksFullStop && !parser.isQuery);
  }

  // program = { function | structure | sentence }
  private Script script() {
    List<Statement> statements = new ArrayList<>();
    while (!cursor.atEnd()) {
      isQuery = isEntry && !isCapitalised(cursor.current());
      if (atDeclaration()) {
        declaration();
      } else {
        sentence(statements);
      }
    }
    for (Opening declaration : misplaced) {
      cursor.resume(declaration);
      cursor.report(SyntaxErrors.misplacedDeclaration(declaration.word()));
    }
    return cursor.hasGivenUp()
        ? new Script(List.of(), List.of(), List.of())
        : new Script(structures, functions, statements);
  }

  private static boolean isCapitalised(Token token) {
    return token.kind() == Kind.WORD && Character.isUpperCase(token.text().charAt(0));
  }

  private boolean atDeclaration() {
    return definitions.atFunction() || definitions.atStructure();
  }

  private void declaration() {
    Token define = cursor.current();
    Opening opening = cursor.open();
    int damage = cursor.damageCount();
    boolean isFunction = definitions.atFunction();
    Header header = isFunction ? definitions.function(opening) : definitions.structure(opening);
    requireEnd();
    cursor.advance();
    if (isFunction) {
      List<Statement> body = isIndentedUnder(define) ? indentedBody(define) : concludedBody(header);
      functions.add(new FunctionDeclaration(header, body, damage == cursor.damageCount()));
    } else {
      structures.add(header);
    }
  }

  /** Tells whether the next token starts a line that is indented deeper than a keyword's. */
  private boolean isIndentedUnder(Token keyword) {
    return cursor.current().line() > cursor.previous().line()
        && isDeeper(cursor.current(), keyword);
  }

  private static boolean isDeeper(Token token, Token keyword) {
    return token.kind() != Kind.END && token.indentation() > keyword.indentation();
  }

  private List<Statement> indentedBody(Token define) {
    List<Statement> body = new ArrayList<>();
    while (isDeeper(cursor.current(), define)) {
      sentence(body);
    }
    if (cursor.atWords(0, "Exit")) {
      sentence(body);
    }
    mayGoOn |= cursor.atEnd() && !(body.getLast() instanceof Statement.Exit);
    return body;
  }

  private List<Statement> concludedBody(Header header) {
    List<Statement> body = new ArrayList<>();
    int damage = cursor.damageCount();
    while (body.isEmpty() || !(body.getLast() instanceof Statement.Exit)) {
      if (cursor.atEnd() || atDeclaration()) {
        if (header.isIntact() && damage == cursor.damageCount()) {
          cursor.resume(header.opening());
          cursor.report(SyntaxErrors.noConclusion(header));
        }
        break;
      }
      sentence(body);
    }
    return body;
  }

  // sentence = chain "."
  private void sentence(List<Statement> into) {
    chain(into);
    while (cursor.accept(Kind.SEMICOLON)) {
      chain(into);
    }
    cursor.advance();
  }

  // chain = statement { ";" statement }, stopping before "; otherwise :"
  private void chain(List<Statement> into) {
    into.add(statement());
    while (cursor.at(Kind.SEMICOLON) && !atOtherwise(1)) {
      cursor.advance();
      if (openBlocks > 0 && atThatsAll(0)) {
        cursor.report(SyntaxErrors.semicolonBeforeThatsAll(cursor.previous().span()));
        cursor.supply(Kind.FULL_STOP);
      } else {
        into.add(statement());
      }
    }
  }

  private boolean atOtherwise(int ahead) {
    return (cursor.atWords(ahead, "otherwise") || cursor.atWords(ahead, "Otherwise"))
        && cursor.peek(ahead + 1).kind() == Kind.COLON;
  }

  /** Also takes the apostrophe of a word processor. */
  private boolean atThatsAll(int ahead) {
    return cursor.atWords(ahead, "That's", "all") || cursor.atWords(ahead, "That\u2019s", "all");
  }

  /** Leaves the cursor at a full stop or a semicolon, or at the end if it has given up. */
  private Statement statement() {
    if (cursor.current().endsPhrase()) {
      return missingStatement();
    }
    Token first = cursor.current();
    Opening opening = cursor.open();
    if (atDeclaration()) {
      return nestedDeclaration(opening);
    }
    Statement statement =
        switch (first.kind() == Kind.WORD ? first.text() : "") {
          case "If" -> branch(opening, first, condition());
          case "While" -> new Statement.While(opening, condition(), body(first));
          case "Define" -> definitions.variable(opening);
          case "Exit" -> exit(opening);
          case "Run" -> run(opening);
          default -> other(opening, first);
        };
    requireEnd();
    return statement;
  }

  /** At the end of the file, the fault is that of the statement which was left hanging. */
  private Statement missingStatement() {
    boolean isAtEnd = cursor.atEnd();
    Opening opening = isAtEnd ? cursor.opening() : cursor.reopen();
    cursor.report(SyntaxErrors.missingStatement(isAtEnd ? cursor.gap() : cursor.current().span()));
    requireEnd();
    return new Statement.Broken(opening, List.of());
  }

  private void requireEnd() {
    if (cursor.at(Kind.COLON)) {
      cursor.report(SyntaxErrors.wrongEnding(cursor.advance().span()));
      cursor.supply(Kind.FULL_STOP);
    } else if (isQuery && cursor.atEnd()) {
      cursor.supply(Kind.FULL_STOP);
    } else if (!cursor.at(Kind.FULL_STOP) && !cursor.at(Kind.SEMICOLON)) {
      cursor.report(SyntaxErrors.missingFullStop(cursor.gap()));
      cursor.supply(Kind.FULL_STOP);
    }
  }

  private Statement nestedDeclaration(Opening opening) {
    misplaced.add(opening);
    cursor.enter();
    declaration();
    cursor.exit();
    cursor.damage();
    cursor.supply(Kind.FULL_STOP);
    return new Statement.Broken(opening, List.of());
  }

  /** Reads a keyword, its condition and the colon. */
  private Phrase condition() {
    cursor.advance();
    Phrase condition = phrases.phrase("a condition", IF);
    if (cursor.accept(Kind.COLON)) {
      return condition;
    }
    if (cursor.atNewSentence()) {
      cursor.report(SyntaxErrors.missingColon(cursor.gap()));
      return condition;
    }
    cursor.report(
        SyntaxErrors.missingColon(cursor.atEnd() ? cursor.gap() : cursor.current().span()));
    if (cursor.peek(1).kind() != Kind.END) {
      cursor.advance();
    }
    return Phrase.broken(condition.span());
  }

  // "If" phrase ":" body [ (";" | ".") ("otherwise" | "Otherwise") ":" body ]
  private Statement branch(Opening opening, Token keyword, Phrase condition) {
    List<Statement> then = body(keyword);
    boolean isForThis =
        cursor.at(Kind.SEMICOLON) || cursor.peek(1).indentation() >= keyword.indentation();
    if (!atOtherwise(1) || !isForThis) {
      mayGoOn |= cursor.peek(1).kind() == Kind.END;
      return new Statement.If(opening, condition, then, List.of());
    }
    cursor.advance();
    return new Statement.If(opening, condition, then, otherwise());
  }

  /** A chain of {@code otherwise: If} is long and not deep, so the limit on nesting spares it. */
  private List<Statement> otherwise() {
    Token keyword = cursor.advance();
    cursor.advance();
    return cursor.atWords(0, "If") ? chains(keyword) : body(keyword);
  }

  private List<Statement> body(Token keyword) {
    cursor.enter();
    List<Statement> body = chains(keyword);
    cursor.exit();
    return body;
  }

  // body = chain { "." chain }, repeating only if it is indented
  private List<Statement> chains(Token keyword) {
    boolean isIndented = isIndentedUnder(keyword);
    List<Statement> body = new ArrayList<>();
    chain(body);
    while (isIndented
        && cursor.at(Kind.FULL_STOP)
        && isDeeper(cursor.peek(1), keyword)
        && !atOtherwise(1)
        && !atThatsAll(1)) {
      cursor.advance();
      chain(body);
    }
    mayGoOn |= isIndented && cursor.peek(1).kind() == Kind.END;
    return body;
  }

  // "Exit the function" [ "and output" phrase ]
  private Statement exit(Opening opening) {
    cursor.advance();
    if (!cursor.acceptWords("the", "function")) {
      cursor.expected("the words `the function` after `Exit`", EXIT);
    } else if (cursor.acceptWords("and", "output")) {
      return new Statement.Exit(opening, phrases.phrase("a value to output", EXIT));
    } else if (cursor.atEndOfStatement()) {
      return new Statement.Exit(opening, null);
    } else {
      cursor.expected("`and output` or a full stop after `Exit the function`", EXIT);
    }
    phrases.skipRest();
    return new Statement.Exit(opening, Phrase.broken(opening.word()));
  }

  private Statement run(Opening opening) {
    cursor.advance();
    return new Statement.Run(opening, phrases.phrase("a function to run", "Run the square of 3."));
  }

  private Statement other(Opening opening, Token first) {
    if (cursor.atWords(0, "Do", "the", "following") && cursor.peek(DO_WORDS).kind() == Kind.COLON) {
      return block(opening);
    }
    if (atOtherwise(0)) {
      cursor.report(SyntaxErrors.strayOtherwise(first.span()));
      return new Statement.Do(opening, otherwise());
    }
    Phrase phrase = phrases.phrase("a statement", IF);
    if (!cursor.at(Kind.COLON)) {
      return new Statement.Perform(opening, phrase);
    }
    cursor.report(SyntaxErrors.unknownHeading(phrase, cursor.advance().span()));
    return branch(opening, first, Phrase.broken(phrase.span()));
  }

  // "Do the following" ":" { sentence } "That's all"
  private Statement block(Opening opening) {
    cursor.skip(DO_WORDS + 1);
    int misplacedBefore = misplaced.size();
    List<Statement> body = new ArrayList<>();
    openBlocks++;
    cursor.enter();
    while (!atThatsAll(0) && !cursor.atEnd()) {
      sentence(body);
    }
    cursor.exit();
    openBlocks--;
    cursor.resume(opening);
    if (cursor.atEnd()) {
      cursor.report(SyntaxErrors.unclosedBlock(opening.word()));
      misplaced.subList(misplacedBefore, misplaced.size()).clear();
    } else {
      cursor.skip(2);
    }
    return new Statement.Do(opening, body);
  }
}

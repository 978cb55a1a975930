package penta.lang.lama.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.index.Indexer;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.Quotations.LineBreaks;
import penta.lang.support.Damage;
import penta.lang.support.Recovery;
import penta.lang.support.Wording;
import penta.source.Source;

/**
 * Parses a unit by recursive descent. The grammar is spread over a few classes, which find each
 * other and their common state here; each rule is quoted above its method.
 */
public final class Parser {
  private final Source source;
  private final Notations notations;
  private final Recovery recovery = new Recovery();
  private final Lexer lexer;
  private final List<Name> imports = new ArrayList<>();
  private final Set<String> importedNames = new HashSet<>();

  final Damage damage = new Damage();
  final OperatorTable table;
  final Tokens tokens;
  final Delimiters delimiters;
  final Atoms atoms;
  final PatternLookahead lookahead;
  final UnknownOperators unknownOperators;
  final PatternParser patterns;
  final ScopeParser scopes;
  final DefinitionParser definitions;
  final OperatorParser operators;
  final OperandParser operands;
  final ControlParser control;
  final GrammarParser grammars;

  boolean usesLazy;
  boolean usesSyntax;

  private boolean isEntry;

  /** An entry of a session, and the operators that are in scope after it. */
  public record Entry(SyntaxTree tree, OperatorTable operators) {}

  private Parser(Source source, Standard standard, Notations notations, LineBreaks lineBreaks) {
    this(source, standard, notations, lineBreaks, new OperatorTable(standard));
  }

  private Parser(
      Source source,
      Standard standard,
      Notations notations,
      LineBreaks lineBreaks,
      OperatorTable table) {
    this.source = source;
    this.notations = notations;
    lexer = new Lexer(source, standard, lineBreaks);
    this.table = table;
    tokens = new Tokens(source, lexer, table, recovery, damage);
    delimiters = new Delimiters(tokens);
    atoms = new Atoms(tokens, damage);
    lookahead = new PatternLookahead(tokens);
    unknownOperators = new UnknownOperators(notations);
    patterns = new PatternParser(tokens, delimiters, atoms);
    scopes = new ScopeParser(this, tokens, delimiters);
    definitions = new DefinitionParser(this, tokens, delimiters);
    operators = new OperatorParser(this, tokens, table);
    operands = new OperandParser(this, tokens, delimiters);
    control = new ControlParser(this, tokens, delimiters);
    grammars = new GrammarParser(this, tokens, delimiters);
  }

  /** Parses any text. Deeply nested text needs a stack of some tens of megabytes. */
  public static SyntaxTree parse(
      Source source, Standard standard, Notations notations, Diagnostics diagnostics) {
    Parser parser = new Parser(source, standard, notations, LineBreaks.PART_OF_STRING);
    SyntaxTree tree = parser.unit(diagnostics.indexer());
    // A string may hold a line break, so one missing quote turns the rest of the file inside out.
    // If that may have happened, read it the other way too, and believe the better reading.
    if (parser.recovery.errorCount() > 0 && parser.lexer.sawLineBreakInString()) {
      Parser second = new Parser(source, standard, notations, LineBreaks.MISSING_QUOTE);
      SyntaxTree secondTree = second.unit(diagnostics.indexer());
      if (second.recovery.errorCount() <= parser.recovery.errorCount()) {
        parser = second;
        tree = secondTree;
      }
    }
    parser.recovery.diagnostics().forEach(diagnostics::report);
    parser.tokens.tell(diagnostics.indexer());
    return tree;
  }

  /** Parses an entry, at whose end a {@code ;} is neither needed nor wrong. */
  public static Entry parseEntry(
      Source source,
      Standard standard,
      Notations notations,
      OperatorTable earlier,
      Diagnostics diagnostics) {
    OperatorTable table = new OperatorTable(earlier);
    Parser parser = new Parser(source, standard, notations, LineBreaks.PART_OF_STRING, table);
    parser.isEntry = true;
    SyntaxTree tree = parser.unit(diagnostics.indexer());
    if (parser.recovery.endedEarly()) {
      diagnostics.noteEarlyEnd();
    }
    parser.recovery.diagnostics().forEach(diagnostics::report);
    parser.tokens.tell(diagnostics.indexer());
    return new Entry(tree, table);
  }

  boolean atEndOfEntry() {
    return isEntry && tokens.at(TokenKind.END);
  }

  /** {@code unit = { import } scope} */
  private SyntaxTree unit(Indexer indexer) {
    if (indexer.isListening()) {
      tokens.keepAll();
    }
    while (tokens.at(TokenKind.IMPORT)) {
      importList();
    }
    Block body = scopes.blockInCurrentScope();
    unknownOperators.errors().forEach(recovery::report);
    return new SyntaxTree(source, imports, usesLazy, usesSyntax, body, table.exports(), damage);
  }

  /** {@code import = "import" TAG,+ ";"} */
  void importList() {
    tokens.advance();
    do {
      if (tokens.at(TokenKind.TAG)) {
        importUnit(tokens.advance().name());
      } else {
        tokens.report(notAUnitName());
        damage.markTruncated();
        unknownOperators.excuse();
        delimiters.skipUntil(token -> token.is(TokenKind.SEMICOLON) || token.startsLine());
      }
    } while (tokens.accept(TokenKind.COMMA));
    if (!tokens.accept(TokenKind.SEMICOLON) && !atEndOfEntry()) {
      tokens.mismatch(Mistakes.missingSemicolon(tokens, "`,` or `;`"));
      definitions.skipRestOfDefinition();
    }
  }

  private void importUnit(Name unit) {
    imports.add(unit);
    if (importedNames.add(unit.text())) {
      Optional<List<ExportedOperator>> exported = notations.operatorsOf(unit);
      exported.ifPresentOrElse(each -> each.forEach(table::addImported), unknownOperators::excuse);
    }
  }

  private Diagnostic notAUnitName() {
    Diagnostic error = tokens.expected("the name of a unit");
    String text = tokens.current().text();
    return tokens.at(TokenKind.NAME) || tokens.current().kind().isMinorKeyword()
        ? Wording.suggest(error, Character.toUpperCase(text.charAt(0)) + text.substring(1))
        : error.withHelp("`import Name;` imports the file `Name.lama`");
  }
}

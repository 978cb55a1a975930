package penta.lsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jspecify.annotations.Nullable;
import penta.index.Entity;
import penta.index.Index;
import penta.index.Lexeme;
import penta.index.Occurrence;
import penta.source.Source;
import penta.source.Span;

/** Encodes semantic tokens: five numbers each, of which the first two are relative to the last. */
final class Colours {
  /** The protocol's standard token types that are used, named as it names them. */
  private enum Type {
    KEYWORD("keyword"),
    VARIABLE("variable"),
    PARAMETER("parameter"),
    FUNCTION("function"),
    OPERATOR("operator"),
    TYPE("type"),
    TYPE_PARAMETER("typeParameter"),
    TAG("enumMember"),
    FIELD("property"),
    UNIT("namespace"),
    NUMBER("number"),
    STRING("string"),
    REGEX("regexp"),
    COMMENT("comment");

    private final String label;

    Type(String label) {
      this.label = label;
    }
  }

  private static final List<String> TYPES =
      Stream.of(Type.values()).map(type -> type.label).toList();

  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(TYPES, List.of("declaration", "modification", "defaultLibrary"));

  private static final int DECLARATION = 1;
  private static final int MODIFICATION = 1 << 1;
  private static final int DEFAULT_LIBRARY = 1 << 2;

  private final Source source;
  private final List<Integer> data = new ArrayList<>();
  private Position last = new Position(0, 0);

  private Colours(Source source) {
    this.source = source;
  }

  /** Returns the tokens that overlap a span. */
  static SemanticTokens of(Index index, Span span) {
    Colours colours = new Colours(index.source());
    for (Lexeme lexeme : index.lexemes().before(span.end())) {
      Optional<Occurrence> meaning = index.occurrenceOf(lexeme);
      Type type = meaning.isPresent() ? typeOf(meaning.get().entity()) : typeOf(lexeme);
      if (type != null && lexeme.end() > span.start()) {
        colours.add(lexeme.span(), type, meaning.map(colours::modifiers).orElse(0));
      }
    }
    return new SemanticTokens(colours.data);
  }

  /** Adds a token line by line, since few clients take one that spans several. */
  private void add(Span span, Type type, int modifiers) {
    for (int number = source.lineOf(span.start()); number <= source.lineOf(span.end()); number++) {
      Span line = source.line(number);
      int start = Math.max(line.start(), span.start());
      int length = Math.min(line.end(), span.end()) - start;
      if (length > 0) {
        Position here = new Position(number - 1, start - line.start());
        int lines = here.getLine() - last.getLine();
        int columns = here.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
        Collections.addAll(data, lines, columns, length, TYPES.indexOf(type.label), modifiers);
        last = here;
      }
    }
  }

  private int modifiers(Occurrence occurrence) {
    Entity entity = occurrence.entity();
    boolean isLibrary =
        entity.isGiven(source)
            && entity.kind() != Entity.Kind.KEYWORD
            && entity.kind() != Entity.Kind.TAG;
    return (isLibrary ? DEFAULT_LIBRARY : 0)
        | switch (occurrence.role()) {
          case DEFINITION -> DECLARATION;
          case WRITE -> MODIFICATION;
          case READ, GUESS -> 0;
        };
  }

  private static Type typeOf(Entity entity) {
    return switch (entity.kind()) {
      case VARIABLE -> Type.VARIABLE;
      case PARAMETER -> Type.PARAMETER;
      case FUNCTION -> Type.FUNCTION;
      case OPERATOR -> Type.OPERATOR;
      case TYPE -> Type.TYPE;
      case TYPE_PARAMETER -> Type.TYPE_PARAMETER;
      case TAG -> Type.TAG;
      case FIELD -> Type.FIELD;
      case UNIT -> Type.UNIT;
      case KEYWORD -> Type.KEYWORD;
    };
  }

  private static @Nullable Type typeOf(Lexeme lexeme) {
    return switch (lexeme.kind()) {
      case KEYWORD, WORD -> Type.KEYWORD;
      case NAME -> Type.VARIABLE;
      case TYPE -> Type.TYPE;
      case TAG -> Type.TAG;
      case NUMBER -> Type.NUMBER;
      case STRING -> Type.STRING;
      case REGEX -> Type.REGEX;
      case OPERATOR -> Type.OPERATOR;
      case COMMENT -> Type.COMMENT;
      case PUNCTUATION, INVALID -> null;
    };
  }
}

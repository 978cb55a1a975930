package penta.lang.fortyone.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import penta.index.Entity;
import penta.index.Entity.Kind;
import penta.index.Indexer;
import penta.index.Indexer.Visibility;
import penta.index.Occurrence.Role;
import penta.index.Synopsis;
import penta.lang.fortyone.check.HeaderChecker.Declared;
import penta.lang.fortyone.check.Mistake.Invocation;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Name;
import penta.lang.fortyone.syntax.Pattern;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.fortyone.syntax.Script.Header;
import penta.lang.fortyone.syntax.Script.Slot;
import penta.lang.fortyone.syntax.Statement;
import penta.source.Span;

/**
 * Tells an indexer what the checker finds. Variables, functions and structures are their own keys.
 * A phrase may be read in several ways, and the indexer keeps the last, which is the one that won.
 */
final class Indexing {
  private static final String PRINTED = "the program prints such a structure, with its names";

  private record FieldKey(Structure structure, String name) {}

  private final Indexer listener;
  private Indexer indexer;
  private final List<Structure> structures = new ArrayList<>();
  private final Set<Object> printed = new HashSet<>();
  private int depth;

  /** How far into the text the current statement is known to reach. */
  private int end;

  Indexing(Indexer indexer) {
    this.listener = indexer;
    this.indexer = indexer;
  }

  /** Keeps quiet while the explanation of an error tries out repairs. */
  void pause() {
    indexer = Indexer.NONE;
  }

  void resume() {
    indexer = listener;
  }

  void enter() {
    depth++;
    indexer.enter();
  }

  void exit() {
    depth--;
    indexer.exit();
  }

  void phrase(Phrase phrase) {
    if (indexer.isListening()) {
      reach(phrase.span());
    }
  }

  private void reach(Span span) {
    indexer.cover(span);
    end = Math.max(end, span.end());
  }

  /** Notes a statement that has been checked, with all that is inside it. */
  void statement(Statement statement) {
    if (indexer.isListening()) {
      Span first = statement.opening().word();
      reach(first);
      indexer.fold(first.source().span(first.start(), end));
    }
  }

  /** Every function sees the variables of the top level, wherever it stands. */
  void variable(Variable variable, Statement.Define definition) {
    if (indexer.isListening()) {
      Span first = definition.opening().word();
      reach(variable.definition());
      Entity entity =
          Descriptions.variable(Kind.VARIABLE, variable, first.source().span(first.start(), end));
      indexer.define(
          variable, entity, depth == 0 ? Visibility.THROUGHOUT : Visibility.FROM_DEFINITION);
    }
  }

  void read(Optional<Variable> variable, Item.Reference name) {
    if (variable.isPresent()) {
      indexer.read(variable.get(), name.span());
    }
  }

  void write(Variable variable, Span name) {
    indexer.write(variable, name);
  }

  void function(Routine routine, Header header) {
    if (indexer.isListening()) {
      define(routine, Descriptions.function(routine), header, endOf(header));
    }
  }

  void start(Optional<Routine> first) {
    if (indexer.isListening() && first.isPresent()) {
      indexer.pin(first.get(), "a function of this name runs without being called");
    }
  }

  void enterFunction(Declared function) {
    enter();
    if (indexer.isListening()) {
      end = 0;
      for (Variable variable : function.variables()) {
        Entity entity = Descriptions.variable(Kind.PARAMETER, variable, variable.definition());
        indexer.define(variable, entity, Visibility.THROUGHOUT);
      }
      Iterator<Variable> parameters = function.routine().parameters().iterator();
      for (Item.Reference gap : function.routine().pattern().variables()) {
        indexer.read(parameters.next(), gap.span());
      }
    }
  }

  void exitFunction(Routine routine, Header header) {
    exit();
    if (indexer.isListening()) {
      define(routine, Descriptions.function(routine), header, Math.max(end, endOf(header)));
    }
  }

  void structure(Structure structure, Header header) {
    if (indexer.isListening()) {
      structures.add(structure);
      Entity entity = Descriptions.structure(structure, header);
      boolean isBuiltIn = !indexer.isAbout(header.pattern().span().source());
      define(
          structure,
          isBuiltIn ? entity.documented("A built-in structure.") : entity,
          header,
          endOf(header));
    }
  }

  private void define(Object key, Entity entity, Header header, int last) {
    Pattern pattern = header.pattern();
    Span first = header.opening().word();
    Span name = pattern.span();
    if (!indexer.knows(key)) {
      indexer.include(key);
      indexer.mention(key, Role.DEFINITION, wordsOf(pattern.items()), gapsOf(pattern));
    }
    Span extent = first.source().span(first.start(), Math.max(last, name.end()));
    indexer.describe(key, entity.definedAt(name, extent));
  }

  private static int endOf(Header header) {
    Phrase output = header.output();
    if (output != null) {
      return output.span().end();
    }
    return header.slots().isEmpty() ? 0 : header.slots().getLast().name().span().end();
  }

  void field(Structure structure, Slot slot) {
    if (indexer.isListening()) {
      FieldKey key = new FieldKey(structure, slot.name().text());
      indexer.define(key, Descriptions.field(structure, slot), Visibility.NOWHERE);
    }
  }

  void fieldName(ValueType owner, Name name, boolean isAssigned) {
    if (indexer.isListening() && owner instanceof StructureType type) {
      Role role = isAssigned ? Role.WRITE : Role.READ;
      if (type.field(name.text()) != null) {
        FieldKey key = new FieldKey(type.structure(), name.text());
        indexer.mention(key, role, List.of(name.span()), List.of());
      }
      indexer.offer(name.span(), fieldsOf(type.structure()));
    }
  }

  private static List<FieldKey> fieldsOf(Structure structure) {
    return structure.fields().stream().map(field -> new FieldKey(structure, field.name())).toList();
  }

  void typeParameter(ValueType.Parameter parameter, Item.Reference name) {
    if (indexer.isListening()) {
      Span span = name.span();
      Entity entity = Entity.named(Kind.TYPE_PARAMETER, span.text(), Synopsis.of(span.text()));
      indexer.define(parameter, entity.definedAt(span, span), Visibility.NOWHERE);
    }
  }

  /** Notes the type that a single item spells, if it does, and passes it on. */
  Optional<ValueType> type(Optional<ValueType> type, Item item) {
    if (type.orElse(null) instanceof StructureType instance) {
      indexer.read(instance.structure(), item.span());
    } else if (type.orElse(null) instanceof ValueType.Parameter parameter) {
      indexer.read(parameter, item.span());
    }
    return type;
  }

  void structureName(Structure structure, Phrase phrase) {
    if (!indexer.isListening()) {
      return;
    }
    List<Span> gaps = new ArrayList<>();
    Iterator<Item> declared = TypeNames.significant(structure.pattern().items()).iterator();
    for (Item item : TypeNames.significant(phrase.items())) {
      if (declared.next() instanceof Item.Reference) {
        gaps.add(item.span());
      }
    }
    List<Span> words = new ArrayList<>(wordsOf(phrase.items()));
    words.removeAll(gaps);
    indexer.mention(structure, Role.READ, words, gaps);
  }

  void valueWord(Routine routine, Item.Word word) {
    indexer.read(routine, word.span());
  }

  /** Notes a call. One that has an error is taken for the first function of its shape. */
  void call(Term call, Invocation invocation, List<Item> items, Functions functions) {
    if (!indexer.isListening()) {
      return;
    }
    Overloads overloads = functions.withShape(invocation.key()).orElseThrow();
    Optional<?> declared = overloads.declared().stream().findFirst();
    Optional<?> key =
        switch (call) {
          case Term.Call(Routine routine, _, _) -> Optional.of(routine);
          default ->
              overloads.builtin().isPresent()
                  ? overloads.builtin().map(Builtin::spelling)
                  : declared;
        };
    List<Span> words = items.size() == 1 ? List.of(items.getFirst().span()) : spansOfWords(items);
    key.ifPresent(callee -> indexer.mention(callee, Role.READ, words, invocation.places()));
    if (call instanceof Term.Builtin builtin && builtin.operation() == Operation.PRINT) {
      pin(builtin.arguments().getFirst().type());
    }
  }

  /** Pins the names that printing a value of a type may show. */
  private void pin(ValueType type) {
    if (type instanceof ValueType.ArrayType array) {
      pin(array.element());
    } else if (type == ValueType.Simple.TYPE && printed.add(type)) {
      structures.forEach(each -> indexer.pin(each, "the program prints the names of types"));
    } else if (type instanceof StructureType instance && printed.add(type)) {
      instance.arguments().forEach(this::pin);
      Structure structure = instance.structure();
      if (printed.add(structure)) {
        indexer.pin(structure, PRINTED);
        fieldsOf(structure).forEach(field -> indexer.pin(field, PRINTED));
        structure.fields().forEach(field -> pin(field.type()));
      }
    }
  }

  private static List<Span> spansOfWords(List<Item> items) {
    return items.stream().filter(Item.Word.class::isInstance).map(Item::span).toList();
  }

  private static List<Span> wordsOf(List<Item> items) {
    return items.stream().filter(item -> !(item instanceof Item.Operand)).map(Item::span).toList();
  }

  private static List<Span> gapsOf(Pattern pattern) {
    return pattern.variables().stream().map(Item::span).toList();
  }
}

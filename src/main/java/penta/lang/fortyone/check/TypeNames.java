package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.ValueType.Simple.UNKNOWN;
import static penta.lang.fortyone.check.ValueType.Simple.VOID;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penta.diagnostic.Diagnostic;
import penta.lang.fortyone.check.ValueType.Simple;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Phrase;

/** Finds the type that a phrase spells. */
final class TypeNames {
  private final Types types;
  private final Indexing indexing;
  private final Branch root = new Branch();
  private final List<Structure> structures = new ArrayList<>();

  /** A group is asked about once for each phrase around it, and is read only the first time. */
  private final IdentityHashMap<Item, Optional<ValueType>> groups = new IdentityHashMap<>();

  /** A node in the tree of all the structures' patterns, whose edges are words and holes. */
  private static final class Branch {
    final Map<String, Branch> next = new HashMap<>();
    @Nullable Structure structure;
  }

  private record Match(Structure structure, List<ValueType> arguments) {}

  TypeNames(Types types, Indexing indexing) {
    this.indexing = indexing;
    this.types = types;
  }

  static Optional<ValueType> simple(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "number", "integer" -> Simple.NUMBER;
          case "character", "char" -> Simple.CHARACTER;
          case "bool" -> Simple.BOOL;
          case "string" -> Simple.STRING;
          case "type" -> Simple.TYPE;
          case "void" -> VOID;
          default -> null;
        });
  }

  /** Adds a structure, unless there is one with the same pattern, which is returned. */
  Optional<Structure> declare(Structure structure) {
    Branch branch = root;
    for (Item item : significant(structure.pattern().items())) {
      String edge = item instanceof Item.Reference ? Shape.HOLE : item.span().text();
      branch = branch.next.computeIfAbsent(edge, _ -> new Branch());
    }
    if (branch.structure != null) {
      return Optional.of(branch.structure);
    }
    branch.structure = structure;
    structures.add(structure);
    return Optional.empty();
  }

  List<Structure> structures() {
    return structures;
  }

  /** Leaves out the commas and the {@code and}s, which do not count in the name of a type. */
  static List<Item> significant(List<Item> items) {
    List<Item> kept = new ArrayList<>();
    for (Item item : items) {
      if (!item.isWord(Item.Word.COMMA) && !item.isWord("and")) {
        kept.add(item);
      }
    }
    return kept;
  }

  static boolean startsWithArrayOf(List<Item> items) {
    return items.size() >= 2 && items.get(0).isWord("array") && items.get(1).isWord("of");
  }

  /** Returns the type that has a name of one word. */
  Optional<ValueType> ofWord(String word) {
    Branch branch = root.next.get(word);
    return branch == null || branch.structure == null
        ? simple(word)
        : Optional.of(types.instance(branch.structure, List.of()));
  }

  /**
   * Returns the type that a phrase spells, if it spells one.
   *
   * @param parameters the type variables that are in scope
   * @param errors takes what is wrong with a type that is spelt correctly, which is then unknown
   */
  Optional<ValueType> find(
      Phrase phrase, Map<String, ValueType> parameters, Consumer<Diagnostic> errors) {
    return new Search(parameters, errors).phrase(phrase);
  }

  private final class Search {
    private final Map<String, ValueType> parameters;
    private final Consumer<Diagnostic> errors;

    Search(Map<String, ValueType> parameters, Consumer<Diagnostic> errors) {
      this.parameters = parameters;
      this.errors = errors;
    }

    Optional<ValueType> phrase(Phrase phrase) {
      if (phrase.size() == 1) {
        return item(phrase.get(0));
      }
      if (phrase.size() > 2 && startsWithArrayOf(phrase.items())) {
        return phrase(phrase.slice(2, phrase.size()))
            .map(element -> types.arrayOf(notVoid(element, phrase)));
      }
      List<Match> matches = new ArrayList<>();
      match(root, significant(phrase.items()), new ArrayList<>(), matches);
      return matches.isEmpty() ? Optional.empty() : Optional.of(best(matches, phrase));
    }

    private Optional<ValueType> item(Item item) {
      return switch (item) {
        case Item.Word word -> indexing.type(ofWord(word.text()), word);
        case Item.Reference variable ->
            indexing.type(Optional.ofNullable(parameters.get(variable.name())), variable);
        case Item.Group group -> {
          if (!groups.containsKey(group)) {
            groups.put(group, phrase(group.inner()));
          }
          yield groups.getOrDefault(group, Optional.empty());
        }
        case Item.Broken _ -> Optional.of(UNKNOWN);
        default -> Optional.empty();
      };
    }

    private void match(Branch branch, List<Item> rest, List<ValueType> filled, List<Match> into) {
      if (rest.isEmpty()) {
        if (branch.structure != null) {
          into.add(new Match(branch.structure, List.copyOf(filled)));
        }
        return;
      }
      List<Item> after = rest.subList(1, rest.size());
      Branch byWord =
          rest.getFirst() instanceof Item.Word word ? branch.next.get(word.text()) : null;
      if (byWord != null) {
        match(byWord, after, filled, into);
      }
      Branch byHole = branch.next.get(Shape.HOLE);
      Optional<ValueType> filler = byHole == null ? Optional.empty() : item(rest.getFirst());
      if (byHole != null && filler.isPresent()) {
        filled.add(filler.get());
        match(byHole, after, filled, into);
        filled.removeLast();
      }
    }

    /** The pattern with the fewest parameters wins. */
    private ValueType best(List<Match> matches, Phrase phrase) {
      matches.sort((one, other) -> one.arguments().size() - other.arguments().size());
      Match best = matches.getFirst();
      if (matches.size() > 1 && matches.get(1).arguments().size() == best.arguments().size()) {
        errors.accept(TypeErrors.tie(phrase, best.structure(), matches.get(1).structure()));
        return UNKNOWN;
      }
      indexing.structureName(best.structure(), phrase);
      return best.arguments().contains(VOID)
          ? notVoid(VOID, phrase)
          : types.instance(best.structure(), best.arguments());
    }

    private ValueType notVoid(ValueType part, Phrase phrase) {
      if (part != VOID) {
        return part;
      }
      errors.accept(TypeErrors.voidHeld(phrase.span()));
      return UNKNOWN;
    }
  }
}

package penta.lang.fortyone.check;

import static penta.lang.support.Wording.quote;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.check.ValueType.Parameter;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Name;
import penta.lang.fortyone.syntax.Parser;
import penta.lang.fortyone.syntax.Pattern;
import penta.lang.fortyone.syntax.Script.Header;
import penta.lang.fortyone.syntax.Script.Slot;
import penta.source.Source;

/** Declares a program's structures: first all their names, and then their fields. */
final class StructureChecker {
  private static final String PAIR =
      "Define a structure called pair of _k and _v"
          + " which contains a _k called key and a _v called value.";

  private final Context context;
  private final Map<Structure, Header> headers = new LinkedHashMap<>();

  /** For each structure, the parameters of which it holds a value outside any array. */
  private final Map<Structure, BitSet> heldParameters = new HashMap<>();

  private final Set<Structure> unfinished = new HashSet<>();

  private StructureChecker(Context context) {
    this.context = context;
  }

  static void declareAll(List<Header> declarations, Context context) {
    StructureChecker checker = new StructureChecker(context);
    declarations.forEach(checker::declareName);
    context.heritage.structures().forEach(context.typeNames::declare);
    checker.declarePair();
    checker.headers.forEach(checker::declareFields);
    checker.headers.keySet().forEach(checker::heldParametersOf);
  }

  private void declareName(Header header) {
    context.enter(header.opening());
    Pattern pattern = header.pattern();
    String problem = problemWith(pattern);
    if (!problem.isEmpty()) {
      if (header.isIntact()) {
        context.report(Diagnostic.error(problem, pattern.span()));
      }
      return;
    }
    Structure structure = new Structure(pattern, header.isIntact());
    headers.put(structure, header);
    context
        .typeNames
        .declare(structure)
        .ifPresent(
            earlier ->
                context.report(
                    Diagnostic.error("there is already a structure with this name", pattern.span())
                        .withRelated(earlier.pattern().span(), "it is defined here")));
  }

  /** Returns what is wrong with the name of a structure, or the empty string. */
  private static String problemWith(Pattern pattern) {
    List<Item> items = TypeNames.significant(pattern.items());
    if (!pattern.hasWord()) {
      return "the name of a structure needs at least one word";
    }
    if (pattern.hasOperator()) {
      return "the name of a structure cannot have an operator in it";
    }
    if (TypeNames.startsWithArrayOf(items)) {
      return "the name of a structure cannot begin with `array of`";
    }
    boolean isTaken =
        items.size() == 1
            && items.getFirst() instanceof Item.Word word
            && TypeNames.simple(word.text()).isPresent();
    return isTaken ? quote(pattern.toString()) + " is the name of a built-in type" : "";
  }

  /** Comes last, so that a structure of the program's own with the same pattern replaces it. */
  private void declarePair() {
    Header header =
        Parser.parse(Source.of("built-in", PAIR), new Diagnostics()).structures().getFirst();
    Structure pair = new Structure(header.pattern(), true);
    if (context.typeNames.declare(pair).isEmpty()) {
      headers.put(pair, header);
    }
  }

  private void declareFields(Structure structure, Header header) {
    context.enter(header.opening());
    Map<String, ValueType> parameters = new HashMap<>();

    int index = 0;
    for (Item.Reference variable : header.pattern().variables()) {
      Parameter parameter = new Parameter(variable.span().text(), index++);
      context.indexing.typeParameter(parameter, variable);
      if (parameters.putIfAbsent(variable.name(), parameter) != null) {
        context.report(Sentences.repeatedInName(variable));
      }
    }
    Map<String, Name> names = new HashMap<>();
    for (Slot slot : header.slots()) {
      Name name = slot.name();
      Name earlier = names.putIfAbsent(name.text(), name);
      if (earlier != null) {
        context.report(
            Diagnostic.error("there is already a field called " + quote(name.text()), name.span())
                .withRelated(earlier.span(), "the first one"));
      }
      structure.addField(name.text(), context.heldType(slot.type(), parameters));
      context.indexing.field(structure, slot);
    }
    context.indexing.structure(structure, header);
  }

  /** Follows what a structure holds, depth first, and reports one that is met inside itself. */
  private BitSet heldParametersOf(Structure structure) {
    BitSet held = heldParameters.get(structure);
    if (held == null) {
      held = new BitSet();
      heldParameters.put(structure, held);
      unfinished.add(structure);
      for (Field field : structure.fields()) {
        follow(field.type(), held);
      }
      unfinished.remove(structure);
    } else if (unfinished.remove(structure)) {
      reportEndless(structure);
    }
    return held;
  }

  private void follow(ValueType type, BitSet held) {
    if (type instanceof Parameter parameter) {
      held.set(parameter.index());
    } else if (type instanceof StructureType inner) {
      BitSet passedOn = heldParametersOf(inner.structure());
      for (int i = 0; i < inner.arguments().size(); i++) {
        if (passedOn.get(i)) {
          follow(inner.arguments().get(i), held);
        }
      }
    }
  }

  private void reportEndless(Structure structure) {
    Header header = Objects.requireNonNull(headers.get(structure));
    context.enter(header.opening());
    context.report(
        Diagnostic.error(
                "this structure contains itself, so one of them would have no end",
                header.pattern().span())
            .withHelp("keep the inner ones in an array, which may be empty"));
  }
}

package penta.lang.conlanglang.lower;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.VOID;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Notes;
import penta.ir.Primitive;
import penta.ir.Program;
import penta.ir.Symbol;
import penta.lang.conlanglang.check.EntryChecker;
import penta.lang.conlanglang.check.ValueType;
import penta.lang.conlanglang.check.Variable;
import penta.lang.conlanglang.runtime.Answer;

/** Lowers the entries of a session, and spells their values. */
public final class EntryLowering {
  private static final Primitive GIVE = Primitive.of(Answer.class, "give", VOID, DYNAMIC);

  /** About a screenful. */
  private static final int MOST_CHARACTERS = 2_000;

  private final Lowering lowering = new Lowering(Notes.NONE);

  public Program lower(String unitName, EntryChecker.Result entry) {
    lowering.main(
        entry.block(),
        body ->
            entry
                .shown()
                .map(shown -> Ir.call(GIVE, null, Ir.anyValue(body.value(shown.term()))))
                .orElse(Ir.NOTHING));
    for (Variable variable : entry.block().frame().locals()) {
      if (variable.function().isPresent()) {
        addUseAsValue(variable);
      }
    }
    return lowering.takeProgram(unitName);
  }

  /** A record's class is only that of a closure if the unit that first has it says so. */
  private void addUseAsValue(Variable function) {
    Node closure = new BodyLowering(lowering).read(function);
    Symbol unused = new Symbol(function.name(), List.of(), closure.type(), Linkage.INTERNAL);
    lowering.add(new Function(unused, List.of(), closure));
  }

  /** Prints the value that an entry has just given, as a literal with its tags. */
  public static void print(EntryChecker.Shown shown) {
    ValueType base = shown.term().type();
    String tags =
        shown.types().equals(Set.of(base))
            ? ""
            : shown.types().stream()
                .map(ValueType::toString)
                .sorted()
                .collect(Collectors.joining(",", "(", ")"));
    String parameters =
        switch (base) {
          case ValueType.ListOf(ValueType element) -> "<" + element + ">";
          case ValueType.DictionaryOf(ValueType key, ValueType value) ->
              "<" + key + "," + value + ">";
          default -> "";
        };
    Answer.print(value -> tags + parameters + Views.of(base, value).text(MOST_CHARACTERS));
  }
}

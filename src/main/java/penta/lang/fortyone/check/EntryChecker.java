package penta.lang.fortyone.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.diagnostic.Diagnostics;
import penta.lang.fortyone.syntax.Pattern;
import penta.lang.fortyone.syntax.Script;

/** Checks the entries of a session, each like a program that inherits from those before it. */
public final class EntryChecker {
  private final Types types = new Types();
  private final Map<String, Variable> variables = new HashMap<>();
  private Map<String, Overloads> functions = Map.of();
  private List<Structure> structures = List.of();

  /**
   * A checked entry.
   *
   * @param program has the entry's new top-level variables as its globals
   * @param keep hands its definitions down to later entries
   */
  public record Result(CheckedProgram program, Runnable keep) {}

  public Result check(Script script, boolean showsValue, Diagnostics diagnostics) {
    Context.Heritage heritage = new Context.Heritage(types, structures, functions, variables);
    Context context = new Context(heritage, diagnostics);
    if (showsValue && !script.statements().isEmpty()) {
      context.shown = script.statements().getLast();
    }
    CheckedProgram program = Checker.check(script, context);
    Map<String, Variable> defined = context.variables.own();
    defined.values().removeIf(variable -> variable == variables.get(variable.name()));
    return new Result(
        new CheckedProgram(program.main(), program.functions(), List.copyOf(defined.values())),
        () -> {
          variables.putAll(defined);
          functions = context.functions.byShape();
          structures = context.typeNames.structures();
        });
  }

  /** Returns the variables, and the runs of words in the functions' and structures' names. */
  public Collection<String> names() {
    List<String> names = new ArrayList<>();
    variables.keySet().forEach(name -> names.add(Sentences.asVariable(name)));
    for (Overloads overloads : functions.values()) {
      overloads.declared().forEach(routine -> addWords(routine.pattern(), names));
    }
    structures.forEach(structure -> addWords(structure.pattern(), names));
    return names;
  }

  private static void addWords(Pattern pattern, List<String> names) {
    String gaps = pattern.filledWith(Collections.nCopies(pattern.variables().size(), "\n"));
    gaps.lines().map(String::stripLeading).filter(run -> !run.isEmpty()).forEach(names::add);
  }
}

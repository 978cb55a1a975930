package penta.lang.lama.machine.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Routine;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Instruction.Label;
import penta.lang.lama.machine.code.Legend;
import penta.lang.lama.machine.code.Place;
import penta.lang.lama.machine.code.Step;
import penta.source.Span;

/** Collects the code of one function, and knows where its variables are. */
final class Emitter {
  private record OpenScope(Legend.Scope legend, int number) {}

  private final Translator unit;
  private final Span function;
  private final Map<Binding.Local, Place> captured = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Translator.Pending> met = new ArrayList<>();
  private final List<Legend.Scope> outermostScopes = new ArrayList<>();
  private final Deque<OpenScope> openScopes = new ArrayDeque<>();
  private int localsInUse;
  private int mostLocals;

  /** The line that the latest {@code LINE} named. */
  private Span line;

  Emitter(Translator unit, List<Binding.Local> captures, Span function) {
    this.unit = unit;
    this.function = function;
    this.line = function.source().span(0, 0);
    for (Binding.Local variable : captures) {
      captured.put(variable, new Place.Captured(captured.size()));
    }
  }

  /** Adds instructions that cannot fail. */
  void emit(Instruction... instructions) {
    for (Instruction instruction : instructions) {
      emit(instruction, function);
    }
  }

  void emit(Instruction instruction, Span span) {
    steps.add(new Step(instruction, span));
  }

  String newLabel() {
    return unit.labels().fresh();
  }

  void label(String name) {
    emit(new Label(Label.Kind.LABEL, name));
  }

  /** Adds a {@code LINE}, if this name stands on another line than the one before. */
  void noteLine(Span name) {
    if (name.start() < line.start() || name.start() >= line.end()) {
      int number = name.position().line();
      line = name.source().line(number);
      emit(new Instruction.Line(number));
    }
  }

  /**
   * Gives variables the next free slots, the last variable first.
   *
   * @return the first of those slots
   */
  int enterScope(List<Binding.Local> variables) {
    List<Legend.Local> locals = new ArrayList<>();
    int first = localsInUse;
    localsInUse += variables.size();
    mostLocals = Math.max(mostLocals, localsInUse);
    for (Binding.Local variable : variables) {
      int index = localsInUse - 1 - locals.size();
      unit.settle(variable, new Place.Local(index));
      locals.add(new Legend.Local(variable.name(), index));
    }
    Legend.Scope scope = new Legend.Scope(newLabel(), newLabel(), locals, new ArrayList<>());
    (openScopes.isEmpty() ? outermostScopes : openScopes.element().legend().inner()).add(scope);
    openScopes.push(new OpenScope(scope, unit.labels().numberScope()));
    emit(new Label(Label.Kind.SLABEL, scope.start()));
    return first;
  }

  void exitScope() {
    Legend.Scope scope = openScopes.pop().legend();
    localsInUse -= scope.locals().size();
    emit(new Label(Label.Kind.SLABEL, scope.end()));
  }

  int scopeNumber() {
    return openScopes.element().number();
  }

  Place placeOf(Binding.Variable variable) {
    return switch (variable) {
      case Binding.Global global -> new Place.Global(global.unit(), global.name());
      case Binding.Local local -> captured.getOrDefault(local, unit.homeOf(local));
    };
  }

  List<Place> placesOf(List<Binding.Local> variables) {
    return variables.stream().map(this::placeOf).toList();
  }

  /** Notes a function that is defined here. */
  void meet(String label, Routine routine) {
    met.add(new Translator.Pending(label, routine, placesOf(routine.captures())));
  }

  List<Translator.Pending> met() {
    return met;
  }

  int locals() {
    return mostLocals;
  }

  List<Legend.Scope> scopes() {
    return outermostScopes;
  }

  /** Puts the code between its {@code BEGIN} and its {@code END}. */
  List<Step> finish(Instruction.Begin begin) {
    steps.addFirst(new Step(begin, function));
    emit(Instruction.Plain.END);
    return steps;
  }
}

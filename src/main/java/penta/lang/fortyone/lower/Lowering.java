package penta.lang.fortyone.lower;

import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.If;
import penta.ir.Node.Reach;
import penta.ir.Node.Store;
import penta.ir.Notes;
import penta.ir.Program;
import penta.ir.Steps;
import penta.ir.Symbol;
import penta.ir.Unit;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;
import penta.lang.fortyone.check.Action;
import penta.lang.fortyone.check.CheckedProgram;
import penta.lang.fortyone.check.CheckedProgram.Definition;
import penta.lang.fortyone.check.Term;
import penta.lang.fortyone.check.ValueType.Field;
import penta.lang.fortyone.check.ValueType.Simple;
import penta.lang.fortyone.check.Variable;
import penta.lang.fortyone.lower.Value.Parts;
import penta.source.Span;
import penta.view.Presenter;

/** Lowers a program's functions and statements. */
public final class Lowering {
  private final Representation representation;
  private final Places places;
  private final Terms terms;
  private final Notes notes;

  /** The end of the function that is being lowered. */
  private Label exit = new Label("exit", VOID);

  Lowering(Helpers helpers, Notes notes) {
    this.representation = new Representation(helpers);
    this.places = new Places(representation);
    this.terms = new Terms(helpers, representation, places);
    this.notes = notes;
  }

  public static Program lower(CheckedProgram program, Notes notes) {
    Helpers helpers = new Helpers();
    Lowering lowering = new Lowering(helpers, notes);
    List<Function> functions = lowering.functions(program);
    functions.addAll(helpers.writeAll());
    return new Program(List.of(new Unit("Main", lowering.takeGlobals(), functions)));
  }

  /** Returns the top level, and then the program's own functions. */
  List<Function> functions(CheckedProgram program) {
    List<Function> functions = new ArrayList<>();
    functions.add(main(program));
    for (Definition definition : program.functions()) {
      functions.add(function(definition));
    }
    return functions;
  }

  List<Global> takeGlobals() {
    return places.takeGlobals();
  }

  int factCount() {
    return terms.factCount();
  }

  /** A function may use a global before its definition has run, and must find the default there. */
  private Function main(CheckedProgram program) {
    Steps steps = new Steps();
    for (Variable global : program.globals()) {
      places.addGlobal(global);
      places.assign(global, representation.defaultOf(global.type()), steps);
    }
    return new Function(
        Program.entry("<top level>"), List.of(), steps.endWith(body(program.main(), Reach.GLOBAL)));
  }

  private Function function(Definition definition) {
    Symbol symbol = places.symbolOf(definition.routine());
    List<Local> parameters = new ArrayList<>();
    for (Variable parameter : definition.routine().parameters()) {
      parameters.addAll(places.addLocal(parameter));
    }
    exit = new Label("exit", symbol.result());
    Steps steps = new Steps();
    definition.routine().parameters().forEach(each -> name(each, Reach.LOCAL, steps));
    return new Function(
        symbol, parameters, steps.endWith(new Block(exit, body(definition.body()))));
  }

  /** Tells a debugger that a variable has got its first value. */
  private void name(Variable variable, Reach reach, Steps steps) {
    if (notes == Notes.ALL) {
      Presenter presenter = parts -> new Views(representation).of(variable.type(), parts);
      String spelling = variable.definition().text();
      steps.add(new Node.Name(spelling, reach, places.read(variable).nodes(), presenter));
    }
  }

  private Node body(List<Action> actions) {
    return body(actions, Reach.LOCAL);
  }

  /** Stops at a statement that always exits, which gives the whole body the type {@code NEVER}. */
  private Node body(List<Action> actions, Reach reach) {
    Steps steps = new Steps();
    for (Action action : actions) {
      if (action instanceof Action.Step(Span span)) {
        notes.step(span, steps);
        continue;
      }
      if (action instanceof Action.Define(Variable variable, Term value)) {
        places.define(variable, terms.parts(value, steps), steps);
        name(variable, reach, steps);
        continue;
      }
      Node statement = statement(action);
      steps.add(statement);
      if (statement.type() != VOID) {
        break;
      }
    }
    return steps.toNode();
  }

  private Node statement(Action action) {
    Steps steps = new Steps();
    switch (action) {
      case Action.Step _, Action.Define _ -> throw new IllegalArgumentException("needs its scope");
      case Action.Assign(Variable variable, Term value) ->
          places.assign(variable, terms.parts(value, steps), steps);
      case Action.AssignField(Term owner, Field field, Term value) -> {
        Node object = terms.held(owner, steps).first();
        representation.setField(owner.type(), object, field, terms.parts(value, steps), steps);
      }
      case Action.Evaluate(Term term) -> terms.held(term, steps);
      case Action.Branch(Term condition, List<Action> then, List<Action> otherwise) ->
          steps.add(Ir.ifElse(terms.parts(condition, steps).first(), body(then), body(otherwise)));
      case Action.Repeat repeat -> steps.add(loop(repeat));
      case Action.Group group -> steps.add(body(group.body()));
      case Action.Leave leave -> steps.add(new Break(exit, output(leave.output(), steps)));
    }
    return steps.toNode();
  }

  private Node loop(Action.Repeat repeat) {
    Label done = new Label("done", VOID);
    Steps round = new Steps();
    notes.step(repeat.head(), round);
    Node condition = terms.parts(repeat.condition(), round).first();
    round.add(new If(VOID, condition, body(repeat.body()), Ir.exit(done)));
    return new Block(done, new Node.Loop(round.toNode(), repeat.head()));
  }

  private Node output(@Nullable Term output, Steps steps) {
    if (output == null) {
      return Ir.NOTHING;
    }
    Parts value = terms.parts(output, steps);
    if (output.type() == Simple.NUMBER) {
      steps.add(new Store(places.outputDecimal(), value.nodes().getLast()));
    }
    return value.first();
  }
}

package penta.lang.lama.lower;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Block;
import penta.ir.Node.Box;
import penta.ir.Node.Declare;
import penta.ir.Node.If;
import penta.ir.Node.Loop;
import penta.ir.Variable.Local;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Definition;
import penta.lang.lama.check.Routine;
import penta.lang.lama.check.Term;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.library.Builtin;
import penta.source.Span;

/** Lowers the terms of one function. */
final class TermLowering {
  /** A longer list literal is made from an array, so that it is not as deep as it is long. */
  private static final int LONGEST_CONS_CHAIN = 8;

  private final UnitLowering unit;
  private final Variables variables;
  private final Assignments assignments;

  TermLowering(UnitLowering unit, Variables variables) {
    this.unit = unit;
    this.variables = variables;
    this.assignments = new Assignments(this, variables);
  }

  Node value(Term term) {
    return lower(term, Position.VALUE);
  }

  List<Node> values(List<Term> terms) {
    List<Node> values = new ArrayList<>(terms.size());
    terms.forEach(term -> values.add(value(term)));
    return values;
  }

  /** Lowers a term at which a debugger can stop. */
  Node statement(Term term, Position position) {
    return unit.annotations().step(term, lower(term, position));
  }

  Node lower(Term term, Position position) {
    return switch (term) {
      case Term.Int(long value, _) -> new Box(Ir.int64(value));
      case Term.Text(String bytes, Span span) ->
          Ir.call(Primitives.NEW_STRING, span, Ir.bytes(bytes.getBytes(ISO_8859_1)));
      case Term.Name(Binding binding, _) -> name(binding);
      case Term.OperatorFunction(var operator, _) ->
          unit.links().importedClosure(UnitId.STD, operator.spelling());
      case Term.Lambda(Routine routine, _) ->
          unit.closure(routine, variables.loadAll(routine.captures()));
      case Term.Array(List<Term> elements, _) -> new ArrayOf(Ir.DYNAMICS, values(elements));
      case Term.ListOf(List<Term> elements, Span span) -> list(values(elements), span);
      case Term.Sexp(String tag, List<Term> fields, Span span) ->
          Primitives.newSexp(tag, values(fields), span);
      case Term.Binary(var operator, Term left, Term right, Span span) ->
          unit.operations().binary(operator, value(left), value(right), span);
      case Term.Index(Term container, Term index, Span span) ->
          Ir.call(Primitives.ELEMENT, span, value(container), Operands.integer(value(index), span));
      case Term.Call call -> new Calls(unit, variables, this).lower(call, position);
      case Term.Store store -> assignments.variable(store, position);
      case Term.StoreElement store -> assignments.element(store, position);
      case Term.StoreIndirect store -> assignments.indirect(store, position);
      case Term.Address address -> assignments.choose(address);
      case Term.ElementAddress address -> assignments.choose(address);
      case Term.Skip _ -> position == Position.EFFECT ? Ir.NOTHING : Operands.ZERO;
      case Term.Sequence(List<Term> terms, _) -> sequence(terms, position);
      case Term.Scope(List<Definition> definitions, Term body, _) ->
          scope(definitions, () -> statement(body, position));
      case Term.If(Term condition, Term then, Term otherwise, _) ->
          new If(
              position.type(),
              truth(condition),
              statement(then, position),
              statement(otherwise, position));
      case Term.While(Term condition, Term body, var span) ->
          position.valueless(
              Ir.whileLoop(loopTest(condition), statement(body, Position.EFFECT), span));
      case Term.DoWhile loop -> position.valueless(doWhile(loop));
      case Term.Case match -> new Cases(this, variables, match, position).lower();
    };
  }

  private Node truth(Term condition) {
    return Operands.truth(value(condition));
  }

  private Node loopTest(Term condition) {
    return unit.annotations().step(condition, truth(condition));
  }

  private Node name(Binding binding) {
    return switch (binding) {
      case Binding.Variable variable -> variables.load(variable);
      case Binding.Function function ->
          unit.closure(function, variables.loadAll(function.captures()));
      case Binding.Native(Builtin builtin) ->
          unit.links().importedClosure(UnitId.STD, builtin.name());
    };
  }

  private static Node list(List<Node> elements, Span span) {
    if (elements.size() > LONGEST_CONS_CHAIN) {
      return Ir.call(Primitives.LIST, span, new ArrayOf(Ir.DYNAMICS, elements));
    }
    Node list = Operands.ZERO;
    for (Node element : elements.reversed()) {
      list = Ir.call(Primitives.CONS, span, element, list);
    }
    return list;
  }

  private Node sequence(List<Term> terms, Position position) {
    List<Node> items = new ArrayList<>(terms.size());
    for (Term term : terms) {
      items.add(statement(term, items.size() == terms.size() - 1 ? position : Position.EFFECT));
    }
    return Ir.sequence(items);
  }

  private Node doWhile(Term.DoWhile loop) {
    Label done = new Label("done", VOID);
    Supplier<Node> round =
        () ->
            Ir.sequence(
                statement(loop.body(), Position.EFFECT),
                new If(VOID, loopTest(loop.condition()), Ir.NOTHING, Ir.exit(done)));
    return new Block(done, new Loop(scope(loop.definitions(), round), loop.span()));
  }

  /**
   * Enters a scope. Its variables are 0 until their initialisers run, but a local needs that 0 only
   * if something mentions it earlier.
   */
  private Node scope(List<Definition> definitions, Supplier<Node> body) {
    Map<Binding, Local> locals = new HashMap<>();
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Function function) {
        unit.define(function);
        unit.annotations().keep(function.binding(), unit);
      } else if (definition.binding() instanceof Binding.Local variable) {
        locals.put(variable, variables.introduce(variable));
      }
    }
    List<Node> zeros = new ArrayList<>();
    List<Node> steps = new ArrayList<>();
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Variable(var variable, Optional<Term> initializer)) {
        Optional<Node> value =
            initializer.map(term -> unit.annotations().define(variable, value(term)));
        Local local = locals.get(variable);
        if (local != null && !variables.isMentioned(variable)) {
          steps.add(new Declare(local, value.orElse(Operands.ZERO)));
        } else {
          Node zero = Operands.ZERO;
          zeros.add(local != null ? new Declare(local, zero) : variables.store(variable, zero));
          value.ifPresent(initial -> steps.add(variables.store(variable, initial)));
        }
        variables.name(variable, steps);
      }
    }
    zeros.addAll(steps);
    zeros.add(body.get());
    locals.keySet().forEach(variables::forget);
    return Ir.sequence(zeros);
  }
}

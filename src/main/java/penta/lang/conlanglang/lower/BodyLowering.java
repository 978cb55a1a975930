package penta.lang.conlanglang.lower;

import static penta.ir.Type.Basic.DOUBLE;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.Reach;
import penta.ir.Notes;
import penta.ir.Primitive;
import penta.ir.RecordType;
import penta.ir.Steps;
import penta.ir.Type;
import penta.lang.conlanglang.check.Routine;
import penta.lang.conlanglang.check.Term;
import penta.lang.conlanglang.check.Use;
import penta.lang.conlanglang.check.ValueType;
import penta.lang.conlanglang.check.ValueType.FunctionOf;
import penta.lang.conlanglang.check.Variable;
import penta.source.Encoding;
import penta.source.Span;

/** Lowers the terms of one function. */
final class BodyLowering {
  final Places places;
  final Representation types;
  private final Routines routines;
  private final Notes notes;
  final Lists lists = new Lists(this);
  private final Dictionaries dictionaries = new Dictionaries(this);

  /** A function that has been evaluated, and can now be called. */
  interface Callee {
    Node call(List<Node> arguments);
  }

  BodyLowering(Lowering program) {
    places = new Places(program);
    types = program.types;
    routines = program.routines;
    notes = program.notes;
  }

  Node value(Term term) {
    return switch (term) {
      case Term.Scalar scalar -> scalar(scalar);
      case Term.Quoted quoted -> quoted(quoted);
      case Term.Input input -> Ir.call(Primitives.WORDS, input.span());
      case Term.NewList list -> lists.literal(list);
      case Term.NewDictionary dictionary -> dictionaries.literal(dictionary);
      case Term.NewRecord record -> record(record);
      case Term.Child(_, Term record, int index) -> child(value(record), index);
      case Term.Function literal ->
          routines.closure(
              literal.routine(), literal.type(), routines.define(literal, places).orElseThrow());
      case Term.Read(_, Use use) -> read(use.variable());
      case Term.Assign assign -> Ir.sequence(effect(assign), read(assign.variable()));
      case Term.Call call -> call(call);
      case Term.CallBuiltin call -> builtin(call);
      case Term.Convert(ValueType type, Term operand, Span span) ->
          Operators.convert(value(operand), types.of(type), span);
      case Term.Negate(_, Term operand) -> Operators.negate(value(operand));
      case Term.Binary(_, var operator, Term left, Term right, Span span) ->
          Operators.binary(operator, value(left), value(right), span);
      case Term.After(_, Term effect, Term value) -> Ir.sequence(effect(effect), value(value));
      case Term.If(ValueType type, Term condition, Term.Block then, Term.Block otherwise) ->
          new Node.If(types.of(type), value(condition), value(then), value(otherwise));
      case Term.Loop loop -> loop(loop);
      case Term.Match match -> match(match);
      case Term.Block block -> block(block, List.of());
      case Term.Callback _, Term.Invalid _ -> throw new IllegalArgumentException("not a value");
    };
  }

  List<Node> values(List<Term> terms) {
    List<Node> nodes = new ArrayList<>(terms.size());
    for (Term term : terms) {
      nodes.add(value(term));
    }
    return nodes;
  }

  /** Lowers a term whose value is not needed. */
  Node effect(Term term) {
    if (!(term instanceof Term.Assign(_, Variable variable, Term value))) {
      return value(term);
    }
    Optional<Node> stored =
        variable.function().isPresent()
            ? routines.define((Term.Function) value, places)
            : Optional.of(value(value));
    return stored.map(node -> places.of(variable).write(node)).orElse(Ir.NOTHING);
  }

  private Node scalar(Term.Scalar scalar) {
    Type type = types.of(scalar.type());
    return type == DOUBLE
        ? new Node.DoubleConstant(scalar.value())
        : new Node.IntConstant(type, (long) scalar.value());
  }

  private static Node quoted(Term.Quoted quoted) {
    boolean isRegex = quoted.type() == ValueType.Basic.REGEX;
    Node bytes = Ir.bytes(Encoding.encode(quoted.text()));
    return new Node.Once(
        Ir.call(isRegex ? Primitives.REGEX_OF : Primitives.STRING_OF, null, bytes));
  }

  Node read(Variable variable) {
    Node stored = places.of(variable).read();
    return variable.function().isPresent()
        ? routines.closure(variable.function().get(), (FunctionOf) variable.type(), stored)
        : stored;
  }

  private Node record(Term.NewRecord literal) {
    RecordType type = types.record(literal.type());
    Steps steps = new Steps();
    Node record = steps.keep("record", new Node.NewRecord(type, List.of()));
    for (Term.ChildValue setting : literal.children()) {
      RecordType.Field field = type.fields().get(setting.child().index());
      steps.add(new Node.SetField(record, field, value(setting.value())));
    }
    return steps.endWith(record);
  }

  private static Node child(Node record, int index) {
    return new Node.GetField(record, ((RecordType) record.type()).fields().get(index));
  }

  // Calls

  private Node call(Term.Call call) {
    Steps steps = new Steps();
    Callee callee = callee(call.callee(), call.span(), steps);
    return steps.endWith(callee.call(values(call.arguments())));
  }

  /** Evaluates a function among some steps. A callback may then be called in one place only. */
  Callee callee(Term function, Span span, Steps steps) {
    if (function instanceof Term.Callback(_, Term.Block body)) {
      return arguments -> block(body, arguments);
    }
    FunctionOf type = (FunctionOf) function.type();
    if (function instanceof Term.Read(_, Use use) && use.variable().function().isPresent()) {
      Routine routine = use.variable().function().get();
      return arguments -> {
        List<Node> all = new ArrayList<>(arguments);
        routines
            .environmentOf(routine)
            .ifPresent(_ -> all.addFirst(places.of(use.variable()).read()));
        return new Node.Call(routines.symbolOf(routine, type), all, false, span);
      };
    }
    Node closure = steps.keep("function", value(function));
    return arguments ->
        new Node.CallClosure(types.of(type.result()), closure, arguments, false, span);
  }

  private Node builtin(Term.CallBuiltin call) {
    return switch (call.builtin()) {
      case SPRINT -> direct(Primitives.PRINT, call);
      case SSIZE -> direct(Primitives.STRING_SIZE, call);
      case REMATCH ->
          direct(call.arguments().size() == 2 ? Primitives.MATCHES : Primitives.MATCHES_AT, call);
      case RESUB -> direct(Primitives.SUBSTITUTE, call);
      case LSIZE -> direct(Primitives.LIST_SIZE, call);
      case DSIZE -> direct(Primitives.DICTIONARY_SIZE, call);
      case LADD -> lists.add(call);
      case LREMOVE -> lists.remove(call);
      case LGET -> lists.get(call);
      case LMEM -> lists.contains(call);
      case DADD -> dictionaries.add(call);
      case DREMOVE -> dictionaries.remove(call);
      case DGET -> dictionaries.get(call);
      case DMEM -> dictionaries.contains(call);
      case DKEYS -> dictionaries.keys(call);
      case SFOLD, LFOLD, DFOLD -> new Traversal(this, call).fold();
      case LMAP -> new Traversal(this, call).mapList();
      case DMAP -> new Traversal(this, call).mapDictionary();
    };
  }

  private Node direct(Primitive primitive, Term.CallBuiltin call) {
    return new Node.CallPrimitive(primitive, values(call.arguments()), call.span());
  }

  // Blocks

  Node block(Term.Block block, List<Node> arguments) {
    Steps steps = new Steps();
    places.declareParameters(block.frame(), arguments, steps);
    places.declareCopies(block.frame(), steps);
    places.declareLocals(block.frame(), steps);
    return steps.endWith(statements(block));
  }

  private Node statements(Term.Block block) {
    Steps steps = effects(block, block.statements().size() - 1, Reach.LOCAL);
    notes.step(block.spans().getLast(), steps);
    return steps.endWith(value(block.statements().getLast()));
  }

  /** Lowers the first statements of a block, and names each variable after the one that sets it. */
  Steps effects(Term.Block block, int count, Reach reach) {
    Steps steps = new Steps();
    Deque<Variable> unnamed = places.toName(block.frame());
    for (int i = 0; i < count; i++) {
      Span span = block.spans().get(i);
      notes.step(span, steps);
      steps.add(effect(block.statements().get(i)));
      while (!unnamed.isEmpty() && unnamed.getFirst().declaration().start() < span.end()) {
        Variable variable = unnamed.removeFirst();
        // Those of a loop's condition or an arm's head stand before the statements.
        if (variable.declaration().start() >= span.start()) {
          places.name(variable, reach, steps);
        }
      }
    }
    return steps;
  }

  private Node loop(Term.Loop loop) {
    Steps whole = new Steps();
    Steps pass = new Steps();
    places.declareCopies(loop.body().frame(), whole);
    places.declareLocals(loop.body().frame(), pass);
    Node result = pass.keep("result", statements(loop.body()));
    Label done = new Label("done", result.type());
    Node goesOn = notes.step(loop.head(), value(loop.condition()));
    Node test = Ir.when(new Node.Not(goesOn), new Node.Break(done, result));
    return whole.endWith(new Node.Block(done, new Node.Loop(pass.endWith(test), loop.head())));
  }

  private Node match(Term.Match match) {
    Steps arms = new Steps();
    Node subject = arms.keep("subject", value(match.subject()));
    Label matched = new Label("matched", types.of(match.type()));
    for (Term.Arm arm : match.arms()) {
      Steps steps = new Steps();
      places.declareCopies(arm.body().frame(), steps);
      places.declareLocals(arm.body().frame(), steps);
      Node isEqual = Operators.equal(subject, value(arm.head()));
      arms.add(steps.endWith(Ir.when(isEqual, new Node.Break(matched, statements(arm.body())))));
    }
    return new Node.Block(matched, arms.endWith(value(match.otherwise())));
  }
}

package penta.lang.funk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import penta.cases.Case;
import penta.diagnostic.Diagnostics;
import penta.fuzz.Behaviour;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.CheckedProgram;
import penta.lang.funk.check.Checker;
import penta.lang.funk.check.FunkType;
import penta.lang.funk.check.Routine;
import penta.lang.funk.check.Statement;
import penta.lang.funk.check.Term;
import penta.lang.funk.syntax.Parser;
import penta.runtime.Failure;
import penta.source.Source;

/**
 * Runs a random program by the letter of the language: one step after another, with a deep copy at
 * every use. It shares only the parser and the checker with the compiler.
 */
final class NaiveInterpreter {
  private final Map<Binding, Object> initialGlobals = new HashMap<>();
  private final StringBuilder output = new StringBuilder();

  /** A function value. A global that is not yet among its captures has its initial value. */
  private record Instance(Routine routine, Map<Binding, Object> captures) {}

  private record Activation(Instance self, Map<Binding, Object> locals) {}

  /** How a statement ended, if not by reaching its end. */
  private record Exit(Optional<Object> result) {}

  private NaiveInterpreter() {}

  static Behaviour run(Case program) {
    Diagnostics diagnostics = new Diagnostics();
    Source source = program.source();
    NaiveInterpreter interpreter = new NaiveInterpreter();
    try {
      interpreter.start(Checker.check(source, Parser.parse(source, diagnostics), diagnostics));
      return Behaviour.ended(interpreter.output.toString());
    } catch (Failure failure) {
      return Behaviour.failed(interpreter.output.toString(), failure.title());
    }
  }

  private void start(CheckedProgram program) {
    for (Binding global : program.globals()) {
      global
          .globalFunction()
          .ifPresent(routine -> initialGlobals.put(global, new Instance(routine, new HashMap<>())));
    }
    Routine initialisers = program.initialisers();
    execute(
        initialisers.body(), new Activation(new Instance(initialisers, initialGlobals), Map.of()));
    invoke((Instance) copy(initialGlobals.get(program.main().orElseThrow())), List.of());
  }

  private Object invoke(Instance instance, List<Object> arguments) {
    Activation activation = new Activation(instance, new HashMap<>());
    for (int i = 0; i < arguments.size(); i++) {
      activation.locals().put(instance.routine().parameters().get(i), arguments.get(i));
    }
    return execute(instance.routine().body(), activation).flatMap(Exit::result).orElse(0L);
  }

  private Optional<Exit> execute(Statement statement, Activation here) {
    switch (statement) {
      case Statement.Block block -> {
        for (Statement each : block.statements()) {
          Optional<Exit> exit = execute(each, here);
          if (exit.isPresent()) {
            return exit;
          }
        }
      }
      case Statement.At at -> {
        return execute(at.statement(), here);
      }
      case Statement.Assign assign -> assign(assign, here);
      case Statement.Evaluate evaluate -> evaluate(evaluate.call(), here);
      case Statement.Print print ->
          evaluateAll(print.arguments(), here).forEach(value -> output.append(shown(value)));
      case Statement.Break _ -> {
        return Optional.of(new Exit(Optional.empty()));
      }
      case Statement.Return exit -> {
        return Optional.of(new Exit(exit.value().map(value -> evaluate(value, here))));
      }
      case Statement.If branch -> {
        return execute(
            (Boolean) evaluate(branch.condition(), here) ? branch.then() : branch.otherwise(),
            here);
      }
      case Statement.Loop loop -> {
        return loop(loop, here);
      }
    }
    return Optional.empty();
  }

  private Optional<Exit> loop(Statement.Loop loop, Activation here) {
    while (loop.condition().map(condition -> (Boolean) evaluate(condition, here)).orElse(true)) {
      Optional<Exit> exit = execute(loop.body(), here);
      if (exit.isPresent()) {
        return exit.filter(each -> each.result().isPresent());
      }
      execute(loop.step(), here);
    }
    return Optional.empty();
  }

  private void assign(Statement.Assign assign, Activation here) {
    List<Object> values = evaluateAll(assign.values(), here);
    List<List<Object>> indexes =
        assign.targets().stream().map(target -> indexes(target.path(), here)).toList();
    for (int i = 0; i < values.size(); i++) {
      Binding variable = assign.targets().get(i).path().binding();
      List<Object> path = indexes.get(i);
      if (path.isEmpty()) {
        homeOf(variable, here).put(variable, values.get(i));
      } else {
        Row row = (Row) follow(variable, path.subList(0, path.size() - 1), here);
        row.elements().set(row.check(path.getLast()), values.get(i));
      }
    }
  }

  private Object evaluate(Term term, Activation here) {
    return switch (term) {
      case Term.Constant(FunkType type, long value) -> NaiveOperators.constant(type, value);
      case Term.Real(double value) -> value;
      case Term.Text(String bytes) ->
          new Row(new ArrayList<>(bytes.chars().mapToObj(c -> (char) c).toList()));
      case Term.Zero zero -> zeroOf(zero.type());
      case Term.ArrayLiteral literal -> {
        List<Object> elements = evaluateAll(literal.elements(), here);
        while (elements.size() < Sort.LENGTH) {
          elements.add(zeroOf(literal.type().element()));
        }
        yield new Row(elements);
      }
      case Term.FunctionLiteral literal -> instantiate(literal.routine(), here);
      case Term.Async block -> invoke(instantiate(block.routine(), here), List.of());
      case Term.Path path -> copy(follow(path.binding(), indexes(path, here), here));
      case Term.Element element ->
          ((Row) evaluate(element.array(), here)).get(evaluate(element.index().value(), here));
      case Term.BuiltinCall call -> {
        Object argument = evaluate(call.argument(), here);
        yield argument instanceof Row row
            ? (Object) (long) row.elements().size()
            : NaiveOperators.convert(call.builtin(), argument);
      }
      case Term.Unary unary ->
          NaiveOperators.apply(unary.operator(), evaluate(unary.operand(), here));
      case Term.Binary binary ->
          NaiveOperators.apply(
              binary.operator(),
              evaluate(binary.left(), here),
              () -> evaluate(binary.right(), here));
      case Term.Call call -> {
        Term.Path callee = (Term.Path) call.callee();
        List<Object> indexes = indexes(callee, here);
        List<Object> arguments = evaluateAll(call.arguments(), here);
        yield invoke((Instance) follow(callee.binding(), indexes, here), arguments);
      }
    };
  }

  /** Every size that a random program states is {@link Sort#LENGTH}. */
  private static Object zeroOf(FunkType type) {
    if (type instanceof FunkType.Array(FunkType element)) {
      return new Row(
          new ArrayList<>(Stream.generate(() -> zeroOf(element)).limit(Sort.LENGTH).toList()));
    }
    return NaiveOperators.constant(type, 0);
  }

  private static String shown(Object value) {
    if (value instanceof Row(List<Object> elements)) {
      List<String> parts = elements.stream().map(NaiveInterpreter::shown).toList();
      return elements.getFirst() instanceof Character ? String.join("", parts) : parts.toString();
    }
    return value instanceof Double real ? NaiveOperators.spell(real) : value.toString();
  }

  private List<Object> evaluateAll(List<Term> terms, Activation here) {
    List<Object> values = new ArrayList<>();
    terms.forEach(term -> values.add(evaluate(term, here)));
    return values;
  }

  private List<Object> indexes(Term.Path path, Activation here) {
    return evaluateAll(path.indexes().stream().map(Term.Index::value).toList(), here);
  }

  private Instance instantiate(Routine routine, Activation here) {
    Map<Binding, Object> captures = new HashMap<>();
    routine.mentioned().forEach(name -> captures.put(name, copy(follow(name, List.of(), here))));
    return new Instance(routine, captures);
  }

  private Object follow(Binding name, List<Object> indexes, Activation here) {
    Object value =
        name.isSelfOf(here.self().routine())
            ? here.self()
            : homeOf(name, here).computeIfAbsent(name, _ -> copy(initialGlobals.get(name)));
    for (Object index : indexes) {
      value = ((Row) value).get(index);
    }
    return value;
  }

  private static Map<Binding, Object> homeOf(Binding name, Activation here) {
    return name.belongsTo(here.self().routine()) ? here.locals() : here.self().captures();
  }

  private static Object copy(Object value) {
    if (value instanceof Row row) {
      return new Row(new ArrayList<>(row.elements().stream().map(NaiveInterpreter::copy).toList()));
    }
    if (value instanceof Instance instance) {
      Map<Binding, Object> captures = new HashMap<>(instance.captures());
      captures.replaceAll((_, captured) -> copy(captured));
      return new Instance(instance.routine(), captures);
    }
    return value;
  }

  private record Row(List<Object> elements) {
    int check(Object index) {
      long number = (Long) index;
      if (number < 0 || number >= elements.size()) {
        throw Failure.indexOutOfRange(number, elements.size());
      }
      return (int) number;
    }

    Object get(Object index) {
      return elements.get(check(index));
    }
  }
}

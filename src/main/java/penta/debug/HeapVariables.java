package penta.debug;

import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.INT64;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.debug.SourceMap.Variable;
import penta.ir.Convention;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.GetField;
import penta.ir.Node.Load;
import penta.ir.Node.SetField;
import penta.ir.Primitive;
import penta.ir.RecordType;
import penta.ir.RecordType.Field;
import penta.ir.Steps;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Variable.Local;
import penta.runtime.Boxes;

/**
 * Makes the variables of one function readable from outside it.
 *
 * <p>The locals that its notes mention move into a record, of which each call has one. A closure
 * over that record, the <em>reader</em>, evaluates the parts of any variable by its number. So a
 * program pays nothing for an assignment, and a value is always current, wherever it is kept.
 */
final class HeapVariables {
  private static final Primitive UNBOX = Primitive.pure(Boxes.class, "toInt", INT64, DYNAMIC);

  private final Function function;
  private final RecordType type = new RecordType("variables");
  private final Local record = new Local("variables", type);
  private final Map<Local, Field> fields = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();

  private final RecordType environment = new RecordType("reader");
  private final Field captured = environment.addField("variables", type);
  private final Symbol reader =
      new Symbol("reader", List.of(environment, DYNAMIC), DYNAMIC, Linkage.INTERNAL);

  HeapVariables(Function function) {
    this.function = function;
  }

  void add(Variable variable) {
    variables.add(variable);
    for (Node part : variable.note().parts()) {
      Trees.walk(
          part,
          node -> {
            if (node instanceof Load(Local local)) {
              fields.computeIfAbsent(local, _ -> type.addField(local.name(), local.type()));
            }
          });
    }
  }

  /** Makes the record of a call, with its arguments in it, and returns the reader. */
  Node allocate(Steps steps) {
    steps.add(new Node.Declare(record, new Node.NewRecord(type, List.of())));
    for (Local parameter : function.parameters()) {
      if (fields.containsKey(parameter)) {
        steps.add(new SetField(new Load(record), fields.get(parameter), new Load(parameter)));
      }
    }
    Node captures = new Node.NewRecord(environment, List.of(new Load(record)));
    return new Node.NewClosure(reader, new Convention.Counted(1, false), captures);
  }

  /** Makes code use the record in place of the locals that have moved there. */
  Node relocate(Node code) {
    Node holder = new Load(record);
    return Trees.rewrite(
        code,
        node ->
            switch (node) {
              case Load(Local local) when fields.containsKey(local) ->
                  new GetField(holder, fields.get(local));
              case Node.Store(Local local, Node value) when fields.containsKey(local) ->
                  new SetField(holder, fields.get(local), value);
              case Node.Declare(Local local, Node value) when fields.containsKey(local) ->
                  new SetField(holder, fields.get(local), value);
              default -> node;
            });
  }

  Function reader() {
    Local self = new Local("self", environment);
    Local number = new Local("number", DYNAMIC);
    Label found = new Label("found", DYNAMIC);
    List<Node> arms = new ArrayList<>();
    for (Variable variable : variables) {
      List<Node> parts = Trees.map(variable.note().parts(), part -> Ir.anyValue(relocate(part)));
      arms.add(new Node.Break(found, new Node.ArrayOf(Ir.DYNAMICS, parts)));
    }
    Node key = Ir.convert(INT32, Ir.call(UNBOX, null, new Load(number)));
    Node body =
        Ir.sequence(
            new Node.Declare(record, new GetField(new Load(self), captured)),
            new Node.Switch(key, variables.stream().map(Variable::number).toList(), arms),
            new Node.Null(DYNAMIC));
    return new Function(reader, List.of(self, number), new Node.Block(found, body));
  }
}

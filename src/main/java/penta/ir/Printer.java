package penta.ir;

import static penta.ir.Type.Basic.BOOL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Binary;
import penta.ir.Node.Block;
import penta.ir.Node.Box;
import penta.ir.Node.Break;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Cast;
import penta.ir.Node.Compare;
import penta.ir.Node.Convert;
import penta.ir.Node.Declare;
import penta.ir.Node.DoubleConstant;
import penta.ir.Node.GetElement;
import penta.ir.Node.GetField;
import penta.ir.Node.If;
import penta.ir.Node.IntConstant;
import penta.ir.Node.IsInteger;
import penta.ir.Node.Length;
import penta.ir.Node.Load;
import penta.ir.Node.Loop;
import penta.ir.Node.Name;
import penta.ir.Node.NewArray;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;
import penta.ir.Node.Not;
import penta.ir.Node.Null;
import penta.ir.Node.Once;
import penta.ir.Node.Sequence;
import penta.ir.Node.SetElement;
import penta.ir.Node.SetField;
import penta.ir.Node.Step;
import penta.ir.Node.Store;
import penta.ir.Node.Switch;
import penta.ir.Node.TextConstant;
import penta.ir.Node.Unbox;
import penta.ir.Node.Wrap;
import penta.ir.RecordType.Field;
import penta.ir.Type.Signature;
import penta.ir.Variable.Global;
import penta.ir.Variable.Local;

/** Writes IR as text, for people who work on the compiler. Nothing reads it back. */
public final class Printer {
  private static final String INDENT = "  ";

  private final Map<Object, String> names = new HashMap<>();
  private final Map<String, Integer> timesTaken = new HashMap<>();

  private Printer() {}

  public static String print(Unit unit) {
    Printer printer = new Printer();
    StringJoiner text = new StringJoiner("\n", "", "\n");
    for (Global global : unit.globals()) {
      text.add("global " + printer.declaration(global));
    }
    for (Function function : unit.functions()) {
      text.add(printer.function(function));
    }
    return text.toString();
  }

  private String function(Function function) {
    Symbol symbol = function.symbol();
    StringJoiner parameters = new StringJoiner(", ", "(", "): " + type(symbol.result()) + " ");
    function.parameters().forEach(parameter -> parameters.add(declaration(parameter)));
    String prefix = symbol.linkage() instanceof Linkage.Exported ? "export " : "";
    String header = prefix + "function " + name(symbol) + parameters;
    return header + braces(function.body());
  }

  private String declaration(Variable variable) {
    return name(variable) + ": " + type(variable.type());
  }

  private String node(Node node) {
    return switch (node) {
      case IntConstant(Type type, long value) ->
          type == BOOL ? Boolean.toString(value != 0) : Long.toString(value);
      case DoubleConstant(double value) -> Double.toString(value);
      case TextConstant(String value) -> '"' + value.replace("\n", "\\n") + '"';
      case Null _ -> "null";
      case Once(Node value) -> "once(" + node(value) + ")";
      case Declare(Local local, Node value) -> "var " + declaration(local) + " = " + node(value);
      case Load(Variable variable) -> name(variable);
      case Store(Variable variable, Node value) -> name(variable) + " = " + node(value);
      case Binary binary -> applied(lowerCase(binary.operator()), node);
      case Compare compare -> applied(lowerCase(compare.relation()), node);
      case Not _ -> applied("not", node);
      case Convert _, Cast _, NewRecord _, ArrayOf _ -> applied(type(node.type()), node);
      case Wrap wrap -> applied("wrap" + wrap.bits(), node);
      case Box _ -> applied("box", node);
      case Unbox _ -> applied("unbox", node);
      case IsInteger _ -> applied("is_integer", node);
      case GetField(Node object, Field field) -> node(object) + "." + field.name();
      case SetField(Node object, Field field, Node value) ->
          node(object) + "." + field.name() + " = " + node(value);
      case NewArray _ -> applied("new " + type(node.type()), node);
      case GetElement(_, Node array, Node index) -> node(array) + "[" + node(index) + "]";
      case SetElement(Node array, Node index, Node value) ->
          node(array) + "[" + node(index) + "] = " + node(value);
      case Length _ -> applied("length", node);
      case Call call -> applied((call.tail() ? "tail " : "") + name(call.callee()), node);
      case CallClosure call -> applied(call.tail() ? "tail apply" : "apply", node);
      case CallPrimitive(Primitive primitive, _, _) -> applied(primitive.name(), node);
      case NewClosure made -> applied("closure " + name(made.code()), node);
      case Sequence _ -> braces(node);
      case If(_, Node condition, Node then, Node otherwise) ->
          "if " + node(condition) + " " + braces(then) + unlessNothing(" else ", otherwise);
      case Switch choice -> choice(choice);
      case Block(Label label, Node body) -> name(label) + ": " + braces(body);
      case Loop(Node body, _) -> "loop " + braces(body);
      case Break(Label label, Node value) -> "break " + name(label) + unlessNothing(" ", value);
      case Step step -> "step " + step.span();
      case Name note -> "name " + note.name() + note.parts().stream().map(this::node).toList();
    };
  }

  private String applied(String head, Node node) {
    StringJoiner text = new StringJoiner(", ", head + "(", ")");
    Trees.children(node).forEach(child -> text.add(node(child)));
    return text.toString();
  }

  private String unlessNothing(String separator, Node node) {
    return Ir.isNothing(node) ? "" : separator + braces(node);
  }

  private String choice(Switch choice) {
    String head = "switch " + node(choice.key()) + " ";
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < choice.keys().size(); i++) {
      lines.add(choice.keys().get(i) + " -> " + node(choice.arms().get(i)));
    }
    return head + indented(lines);
  }

  private String braces(Node node) {
    List<Node> items = node instanceof Sequence sequence ? sequence.items() : List.of(node);
    return indented(items.stream().map(this::node).toList());
  }

  private static String indented(List<String> lines) {
    String body = String.join("\n", lines);
    return body.contains("\n")
        ? "{\n" + INDENT + body.replace("\n", "\n" + INDENT) + "\n}"
        : "{ " + body + " }";
  }

  private static String type(Type type) {
    return switch (type) {
      case Type.Basic basic -> lowerCase(basic);
      case Type.Array(Type element) -> type(element) + "[]";
      case Type.Closure(Signature(List<Type> parameters, Type result), _) -> {
        List<String> names = parameters.stream().map(Printer::type).toList();
        yield "(" + String.join(", ", names) + ") -> " + type(result);
      }
      case Type.Opaque(Class<?> runtimeClass) -> runtimeClass.getSimpleName();
      case RecordType record -> record.name();
    };
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Tells apart things that have one name: {@code x}, {@code x#2}, {@code x#3}. */
  private String name(Object named) {
    return names.computeIfAbsent(
        named,
        _ -> {
          int times = timesTaken.merge(named.toString(), 1, Integer::sum);
          return times == 1 ? named.toString() : named + "#" + times;
        });
  }
}

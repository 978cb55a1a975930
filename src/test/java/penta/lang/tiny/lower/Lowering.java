package penta.lang.tiny.lower;

import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Operator;
import penta.ir.Primitive;
import penta.ir.Program;
import penta.ir.Relation;
import penta.ir.Symbol;
import penta.ir.Type;
import penta.ir.Unit;
import penta.ir.Variable.Local;
import penta.lang.tiny.check.CheckedProgram;
import penta.lang.tiny.runtime.Output;
import penta.lang.tiny.syntax.BinaryOperator;
import penta.lang.tiny.syntax.Expr;
import penta.lang.tiny.syntax.Expr.Name;
import penta.lang.tiny.syntax.Stmt;
import penta.lang.tiny.syntax.SyntaxTree;
import penta.source.Span;

/** Makes one unit of a program. Every value is an {@code INT64}, and every variable a local. */
public final class Lowering {
  private static final Primitive PRINT = Primitive.of(Output.class, "print", VOID, INT64);

  private final Map<Name, Name> definitions;
  private final Map<Name, Symbol> symbols = new HashMap<>();
  private final Map<Name, Local> locals = new HashMap<>();

  /** The end of the function that is being lowered. The IR returns by leaving a block. */
  private final Label result = new Label("result", INT64);

  private Lowering(Map<Name, Name> definitions) {
    this.definitions = definitions;
  }

  public static Program lower(CheckedProgram program) {
    Unit unit = new Lowering(program.definitions()).unit(program.tree());
    return new Program(List.of(unit));
  }

  private Unit unit(SyntaxTree tree) {
    for (SyntaxTree.Function function : tree.functions()) {
      List<Type> parameters = Collections.nCopies(function.parameters().size(), INT64);
      Name name = function.name();
      symbols.put(name, new Symbol(name.text(), parameters, INT64, Linkage.INTERNAL));
    }
    List<Function> functions = new ArrayList<>();
    tree.functions().forEach(function -> functions.add(function(function)));
    functions.add(new Function(Program.entry("main"), List.of(), statements(tree.statements())));
    return new Unit("main", List.of(), functions);
  }

  private Function function(SyntaxTree.Function function) {
    List<Local> parameters = function.parameters().stream().map(this::declare).toList();
    Node body = Ir.sequence(block(function.body()), Ir.int64(0));
    return new Function(symbols.get(function.name()), parameters, new Node.Block(result, body));
  }

  private Node block(Stmt.Block block) {
    return statements(block.statements());
  }

  private Node statements(List<Stmt> statements) {
    return Ir.sequence(statements.stream().map(this::statement).toList());
  }

  private Node statement(Stmt statement) {
    return switch (statement) {
      case Stmt.Var(Name name, Expr value) -> new Node.Declare(declare(name), expression(value));
      case Stmt.Assign(Name name, Expr value) -> new Node.Store(local(name), expression(value));
      case Stmt.If(Expr test, Stmt.Block then, Optional<Stmt.Block> otherwise) ->
          Ir.ifElse(condition(test), block(then), otherwise.map(this::block).orElse(Ir.NOTHING));
      case Stmt.While(Span keyword, Expr test, Stmt.Block body) ->
          Ir.whileLoop(condition(test), block(body), keyword);
      case Stmt.Print(Span keyword, Expr value) -> Ir.call(PRINT, keyword, expression(value));
      case Stmt.Return(_, Expr value) -> new Node.Break(result, expression(value));
    };
  }

  private Node condition(Expr test) {
    return new Node.Compare(Relation.NOT_EQUAL, expression(test), Ir.int64(0));
  }

  private Node expression(Expr expression) {
    return switch (expression) {
      case Expr.IntLiteral(long value) -> Ir.int64(value);
      case Name name -> new Node.Load(local(name));
      case Expr.Binary(BinaryOperator operator, Span symbol, Expr left, Expr right) ->
          binary(operator, symbol, expression(left), expression(right));
      case Expr.Call(Name callee, List<Expr> arguments, Span span) -> {
        List<Node> values = arguments.stream().map(this::expression).toList();
        yield new Node.Call(symbols.get(definitions.get(callee)), values, /* tail= */ false, span);
      }
      case Expr.Broken _ -> throw new IllegalStateException("the program has errors");
    };
  }

  /** The span is where a division by zero will be reported. */
  private static Node binary(BinaryOperator operator, Span symbol, Node left, Node right) {
    return switch (operator) {
      case EQUAL -> comparison(Relation.EQUAL, left, right);
      case NOT_EQUAL -> comparison(Relation.NOT_EQUAL, left, right);
      case LESS -> comparison(Relation.LESS, left, right);
      case GREATER -> comparison(Relation.GREATER, left, right);
      case ADD -> Ir.binary(Operator.ADD, left, right);
      case SUBTRACT -> Ir.binary(Operator.SUBTRACT, left, right);
      case MULTIPLY -> Ir.binary(Operator.MULTIPLY, left, right);
      case DIVIDE -> Ir.divide(Operator.DIVIDE, left, right, symbol);
      case REMAINDER -> Ir.divide(Operator.REMAINDER, left, right, symbol);
    };
  }

  private static Node comparison(Relation relation, Node left, Node right) {
    return Ir.convert(INT64, new Node.Compare(relation, left, right));
  }

  private Local declare(Name name) {
    return locals.computeIfAbsent(name, _ -> new Local(name.text(), INT64));
  }

  private Local local(Name use) {
    return locals.get(definitions.get(use));
  }
}

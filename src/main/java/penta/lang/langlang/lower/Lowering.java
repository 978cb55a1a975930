package penta.lang.langlang.lower;

import static penta.ir.Type.Basic.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Notes;
import penta.ir.Primitive;
import penta.ir.Program;
import penta.ir.Unit;
import penta.ir.Variable.Global;
import penta.lang.Toplevel;
import penta.lang.langlang.runtime.Operators;
import penta.lang.langlang.runtime.Views;
import penta.lang.langlang.syntax.Expr;
import penta.source.Span;

/**
 * Makes one function of a program. An integer is an {@code INT64}, a string a {@code TEXT}, and a
 * language a state of the runtime's automaton.
 */
public final class Lowering {
  private final List<Global> globals = new ArrayList<>();

  /** Where each name keeps its value at this point. A name that holds unit needs no place. */
  private final Map<String, Global> places;

  private @Nullable Span firstRead;
  private int reads;

  private final Notes notes;

  /** The notes for a debugger of what the current statement has assigned. */
  private final List<Node> names = new ArrayList<>();

  private Lowering(Map<String, Global> places, Notes notes) {
    this.places = places;
    this.notes = notes;
  }

  public static Program lower(List<Expr> statements, Notes notes) {
    Lowering lowering = new Lowering(new HashMap<>(), notes);
    Function main = new Function(Program.entry("main"), List.of(), lowering.body(statements));
    return new Program(List.of(new Unit("main", lowering.globals, List.of(main))));
  }

  /** Lowers an entry of a session, and notes in {@code places} where it leaves each name. */
  public static Program lowerEntry(
      Toplevel.Entry entry, List<Expr> statements, Map<String, Global> places) {
    Lowering lowering = new Lowering(places, Notes.NONE);
    Node body = lowering.entryBody(statements, entry.showsValue());
    Function main = new Function(Program.entry("main"), List.of(), body);
    return new Program(List.of(new Unit(entry.unitName(), lowering.globals, List.of(main))));
  }

  /** An entry takes no more of the input than it will read. */
  private Node entryBody(List<Expr> statements, boolean showsValue) {
    List<Node> items = new ArrayList<>();
    for (Expr statement : statements) {
      Node value = lower(statement);
      boolean isLast = items.size() == statements.size() - 1;
      boolean hasValue = value.type().hasValue() && !(statement instanceof Expr.Assignment);
      items.add(
          showsValue && isLast && hasValue
              ? Ir.call(Primitives.show(value.type()), statement.span(), value)
              : value);
    }
    if (firstRead != null) {
      items.addFirst(Ir.call(Primitives.LOAD_ITEMS, firstRead, Ir.int32(reads)));
    }
    items.addFirst(Ir.call(Primitives.BEGIN_ENTRY, null));
    items.add(Ir.NOTHING);
    return Ir.sequence(items);
  }

  private Node body(List<Expr> statements) {
    List<Node> items = new ArrayList<>();
    for (Expr statement : statements) {
      items.add(notes.step(statement.span(), lower(statement)));
      items.addAll(names);
      names.clear();
    }
    if (firstRead != null) {
      items.addFirst(Ir.call(Primitives.LOAD_INPUT, firstRead));
    }
    items.add(Ir.NOTHING);
    return Ir.sequence(items);
  }

  private Node lower(Expr expr) {
    return switch (expr) {
      case Expr.IntegerLiteral integer -> Ir.int64(integer.value());
      case Expr.StringLiteral string -> new Node.TextConstant(string.letters());
      case Expr.LanguageLiteral(List<String> words, Span span) ->
          make(
              Primitives.LITERAL,
              span,
              new Node.TextConstant(String.join(Operators.SEPARATOR, words)));
      case Expr.Name name -> load(name);
      case Expr.ReadInteger(Span span) -> Ir.call(Primitives.READ_INTEGER, noteRead(span));
      case Expr.ReadLanguage(Span span) -> make(Primitives.READ_LANGUAGE, noteRead(span));
      case Expr.Parenthesised group -> lower(group.inner());
      case Expr.Binary(Expr left, var operator, Span symbol, Expr right, _) ->
          make(Primitives.of(operator), symbol, operand(left), operand(right));
      case Expr.Star star -> make(Primitives.STAR, star.symbol(), operand(star.operand()));
      case Expr.Assignment assignment -> assign(assignment.name(), lower(assignment.value()));
      case Expr.Print print -> print(print);
      case Expr.Broken broken -> throw new IllegalStateException("broken at " + broken.span());
    };
  }

  /** To an operator, a string is the language of that one word. */
  private Node operand(Expr expr) {
    Node value = lower(expr);
    return value.type() == TEXT ? make(Primitives.LITERAL, expr.span(), value) : value;
  }

  private Node load(Expr.Name name) {
    Global place = places.get(name.text());
    return place == null ? Ir.NOTHING : new Node.Load(place);
  }

  /** A name that changes its type moves to a new place. */
  private Node assign(Expr.Name name, Node value) {
    if (!value.type().hasValue()) {
      places.remove(name.text());
      name(name, List.of());
      return value;
    }
    Global place = places.get(name.text());
    if (place == null || !place.type().equals(value.type())) {
      place = new Global(name.text(), value.type());
      globals.add(place);
      places.put(name.text(), place);
      name(name, List.of(new Node.Load(place)));
    }
    return Ir.sequence(new Node.Store(place, value), new Node.Load(place));
  }

  private void name(Expr.Name name, List<Node> value) {
    if (notes == Notes.ALL) {
      names.add(new Node.Name(name.text(), Node.Reach.GLOBAL, value, Views::of));
    }
  }

  private Node print(Expr.Print print) {
    Node value = lower(print.value());
    return print.limit().isPresent()
        ? Ir.call(Primitives.PRINT_WITH_LIMIT, print.keyword(), value, lower(print.limit().get()))
        : Ir.call(Primitives.print(value.type()), print.keyword(), value);
  }

  private Span noteRead(Span read) {
    reads++;
    if (firstRead == null) {
      firstRead = read;
    }
    return read;
  }

  /** Calls a primitive that makes a language, and tells it where it stands. */
  private static Node make(Primitive primitive, Span span, Node... operands) {
    List<Node> arguments = new ArrayList<>(List.of(operands));
    arguments.add(Ir.int32(span.start()));
    arguments.add(Ir.int32(span.end()));
    return new Node.CallPrimitive(primitive, arguments, span);
  }
}

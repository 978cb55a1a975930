package penta.lang.lama.lower;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static penta.ir.Type.Basic.DYNAMIC;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.VOID;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Block;
import penta.ir.Node.Box;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Compare;
import penta.ir.Node.Declare;
import penta.ir.Node.If;
import penta.ir.Node.IsInteger;
import penta.ir.Node.Load;
import penta.ir.Node.Not;
import penta.ir.Relation;
import penta.ir.Trees;
import penta.ir.Variable.Local;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Pattern;
import penta.lang.lama.runtime.Values;

/** Turns patterns into the tests of one subject, and the declarations of their variables. */
final class Patterns {
  private final Variables variables;
  private final Node subject;

  /** A short string is compared as one integer, which is made of the subject only once. */
  private final Local subjectKey = new Local("key", INT64);

  private boolean needsSubjectKey;

  Patterns(Variables variables, Node subject) {
    this.variables = variables;
    this.subject = subject;
  }

  /** Returns code that runs {@code success} if the subject matches, and else does nothing. */
  Node attempt(Pattern pattern, Supplier<Node> success) {
    Attempt attempt = new Attempt();
    attempt.match(pattern, subject);
    attempt.steps.add(success.get());
    attempt.bound.forEach(variables::forget);
    Node body = Ir.sequence(attempt.steps);
    return attempt.canFail ? new Block(attempt.mismatch, body) : body;
  }

  /** Puts attempts in a row, after what they share. */
  Node around(List<Node> attempts) {
    Node key = Ir.call(Primitives.SHORT_STRING_KEY, null, subject);
    return Ir.sequence(
        needsSubjectKey ? Trees.prepend(new Declare(subjectKey, key), attempts) : attempts);
  }

  private final class Attempt {
    private final Label mismatch = new Label("mismatch", VOID);
    private final List<Node> steps = new ArrayList<>();
    private final List<Binding.Local> bound = new ArrayList<>();
    private boolean canFail;

    void match(Pattern pattern, Node value) {
      switch (pattern) {
        case Pattern.Wildcard _ -> {}
        case Pattern.Bind(Binding.Local variable, Pattern inner) -> {
          bound.add(variable);
          Node named = declare(variables.introduce(variable), value);
          variables.name(variable, steps);
          match(inner, named);
        }
        case Pattern.Int(long integer) ->
            require(new Compare(Relation.EQUAL, value, new Box(Ir.int64(integer))));
        case Pattern.Text(String bytes) -> require(isString(value, bytes.getBytes(ISO_8859_1)));
        case Pattern.Kind kind -> require(isOfKind(value, kind));
        case Pattern.Array(List<Pattern> elements) when value instanceof ArrayOf unmade ->
            matchAll(elements, unmade.elements()::get);
        case Pattern.Array(List<Pattern> elements) -> {
          Node array = reusable(value);
          require(Ir.call(Primitives.IS_ARRAY_OF_SIZE, null, array, Ir.int32(elements.size())));
          matchAll(elements, i -> Ir.call(Primitives.ARRAY_ITEM, null, array, Ir.int32(i)));
        }
        case Pattern.Sexp(String tag, List<Pattern> fields) -> {
          Node sexp = reusable(value);
          require(Primitives.isSexp(sexp, tag, fields.size()));
          matchAll(fields, i -> Primitives.sexpField(sexp, i));
        }
        case Pattern.Cons(Pattern head, Pattern tail) -> {
          Node cell = reusable(value);
          require(Ir.call(Primitives.IS_CONS, null, cell));
          match(head, Ir.call(Primitives.HEAD, null, cell));
          match(tail, Ir.call(Primitives.TAIL, null, cell));
        }
      }
    }

    private void matchAll(List<Pattern> patterns, IntFunction<Node> part) {
      for (int i = 0; i < patterns.size(); i++) {
        match(patterns.get(i), part.apply(i));
      }
    }

    private void require(Node test) {
      canFail = true;
      steps.add(new If(VOID, test, Ir.NOTHING, Ir.exit(mismatch)));
    }

    private Node reusable(Node value) {
      return value instanceof CallPrimitive ? declare(new Local("part", DYNAMIC), value) : value;
    }

    private Node declare(Local local, Node value) {
      steps.add(new Declare(local, value));
      return new Load(local);
    }
  }

  private Node isString(Node value, byte[] text) {
    long key = Values.shortStringKey(text);
    if (key < 0) {
      return Ir.call(Primitives.IS_STRING_OF, null, value, Ir.bytes(text));
    }
    boolean isSubject = value.equals(subject);
    needsSubjectKey |= isSubject;
    Node actual =
        isSubject ? new Load(subjectKey) : Ir.call(Primitives.SHORT_STRING_KEY, null, value);
    return new Compare(Relation.EQUAL, actual, Ir.int64(key));
  }

  private static Node isOfKind(Node value, Pattern.Kind kind) {
    return switch (kind) {
      case VAL -> new IsInteger(value);
      case BOX -> new Not(new IsInteger(value));
      case STR -> Ir.call(Primitives.IS_STRING, null, value);
      case ARRAY -> Ir.call(Primitives.IS_ARRAY, null, value);
      case SEXP -> Ir.call(Primitives.IS_SEXP, null, value);
      case FUN -> Ir.call(Primitives.IS_FUNCTION, null, value);
    };
  }
}

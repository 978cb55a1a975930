package penta.lang.lama.interpreter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import penta.lang.lama.check.Pattern;
import penta.lang.lama.engine.Frame;
import penta.lang.lama.engine.Shape;
import penta.lang.lama.runtime.Sexp;
import penta.lang.lama.runtime.Sexps;
import penta.lang.lama.runtime.Values;
import penta.runtime.Dynamics;
import penta.runtime.Int;

/**
 * What a pattern does. It binds its variables as it goes, which does no harm if it then fails,
 * because only its own branch can see them.
 */
interface Matcher {
  boolean matches(Object value, Frame frame);

  /** Returns the meaning of a pattern, and gives its variables their slots. */
  static Matcher of(Pattern pattern, Variables variables) {
    return switch (pattern) {
      case Pattern.Wildcard _ -> (_, _) -> true;
      case Pattern.Int(long constant) -> (value, _) -> Dynamics.same(value, constant);
      case Pattern.Text(String bytes) -> string(bytes.getBytes(ISO_8859_1));
      case Pattern.Kind kind -> kind(kind);
      case Pattern.Bind(var variable, Pattern.Wildcard _) -> name(variables.allocate(variable));
      case Pattern.Bind(var variable, Pattern inner) ->
          both(name(variables.allocate(variable)), of(inner, variables));
      case Pattern.Cons(Pattern head, Pattern tail) ->
          cell(of(head, variables), of(tail, variables));
      case Pattern.Array(var elements) -> array(ofAll(elements, variables));
      case Pattern.Sexp(String tag, var fields) ->
          sexp(variables.environment().shape(tag, fields.size()), ofAll(fields, variables));
    };
  }

  private static Matcher[] ofAll(List<Pattern> patterns, Variables variables) {
    Matcher[] matchers = new Matcher[patterns.size()];
    for (int i = 0; i < matchers.length; i++) {
      matchers[i] = of(patterns.get(i), variables);
    }
    return matchers;
  }

  private static Matcher string(byte[] text) {
    return (value, _) -> Values.isStringOf(value, text);
  }

  private static Matcher kind(Pattern.Kind kind) {
    return (value, _) ->
        switch (kind) {
          case BOX -> !(value instanceof Int);
          case VAL -> value instanceof Int;
          case STR -> Values.isString(value);
          case ARRAY -> Values.isArray(value);
          case SEXP -> Values.isSexp(value);
          case FUN -> Values.isFunction(value);
        };
  }

  private static Matcher name(int slot) {
    return (value, frame) -> {
      frame.slots[slot] = value;
      return true;
    };
  }

  private static Matcher both(Matcher first, Matcher second) {
    return (value, frame) -> first.matches(value, frame) && second.matches(value, frame);
  }

  private static Matcher cell(Matcher head, Matcher tail) {
    return (value, frame) ->
        Sexps.isCons(value)
            && head.matches(Sexps.head(value), frame)
            && tail.matches(Sexps.tail(value), frame);
  }

  private static Matcher array(Matcher[] elements) {
    return (value, frame) -> {
      boolean matches = Values.isArrayOfSize(value, elements.length);
      for (int i = 0; matches && i < elements.length; i++) {
        matches = elements[i].matches(Values.arrayItem(value, i), frame);
      }
      return matches;
    };
  }

  private static Matcher sexp(Shape shape, Matcher[] fields) {
    return (value, frame) -> {
      boolean matches = shape.fits(value);
      for (int i = 0; matches && i < fields.length; i++) {
        matches = fields[i].matches(((Sexp) value).get(i), frame);
      }
      return matches;
    };
  }
}

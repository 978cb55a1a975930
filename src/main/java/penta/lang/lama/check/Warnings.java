package penta.lang.lama.check;

import static penta.lang.support.Wording.count;
import static penta.lang.support.Wording.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.lama.library.Builtin;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.syntax.Expr;
import penta.lang.lama.syntax.Name;
import penta.lang.support.Damage;
import penta.source.Span;

/** Points out code that is legal, but unlikely to do what its author means. */
final class Warnings {
  private static final UnitId COLLECTION = UnitId.ofLibrary("Collection");
  private static final UnitId FUN = UnitId.ofLibrary("Fun");
  private static final String CALL_FAILS = "this call fails if it runs";

  private final Standard standard;
  private final Damage damage;
  private final Diagnostics diagnostics;
  private final Set<String> tags = new HashSet<>();
  private final Map<String, Name> tagsByPrefix = new HashMap<>();

  Warnings(Standard standard, Damage damage, Diagnostics diagnostics) {
    this.standard = standard;
    this.damage = damage;
    this.diagnostics = diagnostics;
  }

  /** Returns the integer that a literal stands for. */
  long wrap(long literal, Span span) {
    long wrapped = standard.wrap(literal);
    if (wrapped != literal) {
      diagnostics.report(
          Diagnostic.warning("this number does not fit " + standard.integerBits() + " bits", span)
              .withLabel("it wraps around to " + wrapped)
              .withHelp("integers have 63 bits with `--std 1.30`"));
    }
    return wrapped;
  }

  /** Warns of a tag that the original compiler would take for another. */
  void checkTag(Name tag) {
    if (!tags.add(tag.text())) {
      return;
    }
    int significant =
        switch (standard) {
          case V1_10 -> 5;
          case V1_30 -> 10;
        };
    String prefix = tag.text().substring(0, Math.min(significant, tag.text().length()));
    Name other = tagsByPrefix.putIfAbsent(prefix, tag);
    if (other != null) {
      String pair = quote(tag.text()) + " and " + quote(other.text());
      diagnostics.report(
          Diagnostic.warning(
                  "the tags " + pair + " start with the same " + significant + " characters",
                  tag.span())
              .withRelated(other.span(), "the other tag")
              .withHelp("they differ here, but the original Lama compiler takes them for one tag"));
    }
  }

  /** Checks a call whose callee is known, and whose whole text is {@code written}. */
  void checkCall(Term.Call call, Position position, Span written) {
    if (damage.touches(written)) {
      return;
    }
    switch (call.callee()) {
      case Term.OperatorFunction(var operator, _) -> checkCount(call, operator.spelling(), 2);
      case Term.Name(Binding.Native(Builtin builtin), _) -> checkBuiltin(call, builtin);
      case Term.Name(Binding.Function function, _) -> {
        checkCount(call, function.name(), function.arity());
        checkDropped(call, function, position);
      }
      default -> {}
    }
  }

  private void checkBuiltin(Term.Call call, Builtin builtin) {
    int arity = builtin.parameters().size();
    int given = call.arguments().size();
    if (builtin.form() == Builtin.Form.FUNCTION) {
      checkCount(call, builtin.name(), arity);
    } else if (builtin.form() == Builtin.Form.VARIADIC_FUNCTION && given < arity) {
      diagnostics.report(
          wrongCount(call, builtin.name(), "at least " + count(arity, "argument"), CALL_FAILS));
    }
  }

  private void checkCount(Term.Call call, String name, int arity) {
    int given = call.arguments().size();
    if (given == arity) {
      return;
    }
    Binding callee = call.callee() instanceof Term.Name(Binding binding, _) ? binding : null;
    String effect = effectOfWrongCount(given < arity, callee instanceof Binding.Function);
    Diagnostic warning = wrongCount(call, name, count(arity, "argument"), effect);
    diagnostics.report(
        callee == null
            ? warning
            : callee
                .definition()
                .map(at -> warning.withRelated(at, "defined here"))
                .orElse(warning));
  }

  private String effectOfWrongCount(boolean isTooFew, boolean isWrittenInLama) {
    if (isWrittenInLama && standard == Standard.V1_30) {
      return CALL_FAILS;
    }
    if (isTooFew) {
      return isWrittenInLama ? "this call fails if the function uses what is missing" : CALL_FAILS;
    }
    return "the surplus is evaluated and ignored";
  }

  private static Diagnostic wrongCount(Term.Call call, String name, String wanted, String effect) {
    String title = quote(name) + " takes " + wanted + ", but is given " + call.arguments().size();
    return Diagnostic.warning(title, call.span()).withLabel(effect);
  }

  private void checkDropped(Term.Call call, Binding.Function function, Position position) {
    String name = function.name();
    if (position == Position.EFFECT
        && function.unit().equals(COLLECTION)
        && (name.equals("addHashTab") || name.equals("removeHashTab"))) {
      diagnostics.report(
          Diagnostic.warning("the result of " + quote(name) + " is dropped", call.span())
              .withLabel("this makes a new table, and leaves the old one as it was")
              .withHelp("keep the result: `table := " + name + " (table, ...)`"));
    }
  }

  /** Warns of {@code f $ g $ x}, once for a chain, since the original groups it the other way. */
  void checkApplicationChain(Expr.Binary outer, Term callee) {
    if (callee instanceof Term.Name(Binding.Function function, _)
        && function.name().equals("$")
        && function.unit().equals(FUN)
        && outer.left() instanceof Expr.Binary inner
        && isApplication(inner)
        && !(inner.left() instanceof Expr.Binary innermost && isApplication(innermost))) {
      diagnostics.report(
          Diagnostic.warning("`f $ g $ x` means `(f $ g) $ x`", outer.operator().name().span())
              .withLabel("the original Lama library groups this to the right instead")
              .withHelp("add parentheses to say which you mean"));
    }
  }

  private static boolean isApplication(Expr.Binary binary) {
    return binary.operator().name().text().equals("$");
  }
}

package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.Reporter.quote;
import static penta.lang.conlanglang.check.ValueType.Basic.STRING;
import static penta.lang.conlanglang.check.ValueType.Basic.UNKNOWN;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.check.ValueType.FunctionOf;
import penta.lang.conlanglang.syntax.Expr.Name;
import penta.lang.support.Scope;
import penta.source.Span;

/** The variables that are visible, and the rules by which an assignment updates or declares one. */
final class Variables {
  private static final String INPUT = "stdin";

  private final Reporter reporter;
  private final LostAssignments lost;
  private final Scope<Binding> scope;
  private final Deque<Frame> frames = new ArrayDeque<>();

  /** The last declaration of each name, visible or not, to explain why a name is unknown. */
  private final Map<String, Span> declarations = new HashMap<>();

  private final List<Diagnostic> unknownNames = new ArrayList<>();

  /** What a name stands for: a variable, with the set of types that was last assigned to it. */
  record Binding(Variable variable, Set<ValueType> types) {}

  Variables(Map<String, Binding> inherited, Reporter reporter, LostAssignments lost) {
    this.scope = new Scope<>(inherited);
    this.reporter = reporter;
    this.lost = lost;
  }

  Map<String, Binding> own() {
    return scope.own();
  }

  Frame frame() {
    return frames.element();
  }

  void enterBlock(Frame frame) {
    frames.push(frame);
    scope.enter();
  }

  void exitBlock() {
    scope.exit();
    frames.pop().close();
  }

  /** Checks an expression whose new names and tags are forgotten straight after it. */
  Term apart(Supplier<Term> check) {
    scope.enter();
    Term term = check.get();
    scope.exit();
    return term;
  }

  Typed read(Name name) {
    if (name.text().equals(INPUT)) {
      return Typed.plain(new Term.Input(new ValueType.ListOf(STRING), name.span()), name.span());
    }
    Optional<Binding> found = scope.find(name.text());
    if (found.isEmpty()) {
      unknown(name);
      return Typed.invalid(UNKNOWN, name.span());
    }
    Variable variable = found.get().variable();
    reporter.indexing.read(variable, name);
    Use use = variable.read(frame().routine(), name.span().start());
    return new Typed(new Term.Read(variable.type(), use), found.get().types(), name.span());
  }

  void declareParameter(Name name, ValueType type) {
    Optional<Binding> first = scope.find(name.text());
    if (first.isPresent() && first.get().variable().frame() == frame()) {
      String title = "two parameters are named " + quote(name.text());
      reporter.repeated(title, name.span(), first.get().variable().declaration());
    }
    bind(name, frame().addParameter(name.text(), type.base(), name.span()), Set.of(type));
    reporter.indexing.parameter(name, type);
  }

  /** Declares the variable for a function literal, before its body is checked. */
  Variable declareFunction(Name name, ValueType type, Routine routine) {
    return declare(name, type, Set.of(type), Optional.of(routine));
  }

  /** Makes a name known whose assignment could not be read. */
  void declareUnknown(Name name) {
    Variable unknown = frame().addLocal(name.text(), UNKNOWN, name.span(), Optional.empty());
    reporter.indexing.unknown(name, scope.find(name.text()).map(Binding::variable));
    scope.declare(name.text(), new Binding(unknown, Set.of(UNKNOWN)));
  }

  /** Updates the variable that has a name, or declares another if the value does not suit it. */
  Typed assign(Name name, Typed value, Span span) {
    Optional<Variable> visible = scope.find(name.text()).map(Binding::variable);
    Variable target;
    if (visible.isPresent() && isUpdate(visible.get(), value.base())) {
      target = frame().toUpdate(visible.get(), span);
      reporter.indexing.write(visible.get(), name);
      scope.declare(name.text(), new Binding(visible.get(), value.types()));
    } else {
      target = declare(name, value.base(), value.types(), Optional.empty());
      reporter.indexing.variable(name, value, span);
    }
    return new Typed(new Term.Assign(value.base(), target, value.term()), value.types(), span);
  }

  /** Like {@link #assign}, for an assignment that does not look like a declaration. */
  Typed assignPlainly(Name name, Typed value, Span span) {
    Optional<Variable> outer = outerVariable(name);
    Typed assignment = assign(name, value, span);
    if (outer.isPresent() && assignment.term() instanceof Term.Assign(_, Variable own, _)) {
      lost.watch(own, outer.get(), span);
    }
    return assignment;
  }

  private Optional<Variable> outerVariable(Name name) {
    return scope.find(name.text()).map(Binding::variable).filter(each -> each.frame() != frame());
  }

  private static boolean isUpdate(Variable visible, ValueType base) {
    return visible.type().equals(base) && !(base instanceof FunctionOf);
  }

  private Variable declare(
      Name name, ValueType base, Set<ValueType> types, Optional<Routine> function) {
    if (frame().kind() == Frame.Kind.LOOP) {
      outerVariable(name).ifPresent(outer -> keepBaseInLoop(name, outer, base));
    }
    Variable variable = frame().addLocal(name.text(), base, name.span(), function);
    bind(name, variable, types);
    return variable;
  }

  private void keepBaseInLoop(Name name, Variable outer, ValueType base) {
    if (!outer.type().equals(base) && outer.type() != UNKNOWN && base != UNKNOWN) {
      reporter.report(
          Diagnostic.error("a loop cannot change the type of " + quote(name.text()), name.span())
              .withLabel("assigned " + quote(base) + " here")
              .withRelated(outer.declaration(), "it is " + quote(outer.type()) + " before the loop")
              .withHelp("the next pass starts with this value; give it a name of its own"));
    }
  }

  private void bind(Name name, Variable variable, Set<ValueType> types) {
    if (name.text().equals(INPUT) || Builtin.named(name.text()).isPresent()) {
      reporter.report(
          Diagnostic.error(quote(name.text()) + " is a built-in name", name.span())
              .withLabel("cannot be given another meaning")
              .withHelp("choose another name"));
    }
    scope.declare(name.text(), new Binding(variable, types));
    declarations.put(name.text(), name.span());
  }

  private void unknown(Name name) {
    Optional<Builtin> builtin = Builtin.named(name.text());
    Span ended = declarations.get(name.text());
    Diagnostic error = Diagnostic.error("unknown name " + quote(name.text()), name.span());
    if (builtin.isPresent()) {
      reporter.report(
          Diagnostic.error(
                  "the built-in " + quote(name.text()) + " can only be called", name.span())
              .withHelp("write " + quote(builtin.get().usage()) + ", in a function if need be"));
    } else if (ended != null) {
      reporter.report(
          error
              .withLabel("not visible here")
              .withRelated(ended, "assigned in a block that has ended")
              .withHelp(
                  "a result leaves a block as its value: `x = if:int (c) { 1; } else { 2; };`"));
    } else {
      error = reporter.suggesting(error.withLabel("not assigned yet"), name.text(), scope.names());
      boolean isExplained = error.replacement().isPresent();
      unknownNames.add(isExplained ? error : reporter.suggesting(error, name.text(), givenNames()));
    }
  }

  private static List<String> givenNames() {
    List<String> names = new ArrayList<>(List.of(INPUT, "true", "false"));
    for (Builtin builtin : Builtin.values()) {
      names.add(builtin.toString());
    }
    return names;
  }

  /** Reports the unknown names, now that it is known which of them are assigned further on. */
  void finish() {
    for (Diagnostic error : unknownNames) {
      Span later = declarations.get(error.span().text());
      reporter.report(later == null ? error : error.withRelated(later, "only assigned here"));
    }
  }
}

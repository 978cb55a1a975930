package penta.lang.funk.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.funk.syntax.Expr;
import penta.lang.funk.syntax.Name;
import penta.lang.funk.syntax.Stmt;
import penta.lang.support.Wording;
import penta.source.Span;

/** Checks declarations and assignments. */
final class AssignmentChecker {
  private final Routine routine;
  private final RoutineChecker routines;
  private final ExpressionChecker expressions;
  private final Names names;
  private final Diagnostics diagnostics;

  AssignmentChecker(
      Routine routine,
      RoutineChecker routines,
      ExpressionChecker expressions,
      Names names,
      Diagnostics diagnostics) {
    this.routine = routine;
    this.routines = routines;
    this.expressions = expressions;
    this.names = names;
    this.diagnostics = diagnostics;
  }

  /**
   * The left side of an assignment, before the types of its new variables are known.
   *
   * @param path what is assigned, or nothing if that has an error or is a new variable
   */
  private record Left(Optional<Binding> newVariable, Optional<Term.Path> path, Span span) {
    static Left declaring(Binding variable) {
      return new Left(Optional.of(variable), Optional.empty(), variable.span());
    }
  }

  Statement declaration(Stmt.Var declaration) {
    List<Binding> variables = new ArrayList<>();
    for (Name name : declaration.names()) {
      variables.add(beginLocal(name));
    }
    return initialise(variables, declaration);
  }

  /** Checks the type and the values of variables that are already in scope. */
  Statement initialise(List<Binding> variables, Stmt.Var declaration) {
    List<Left> lefts = new ArrayList<>();
    variables.forEach(variable -> lefts.add(Left.declaring(variable)));
    Optional<FunkType> type = declaration.type().map(routines::typeOf);
    List<Term.Size> sizes = declaration.type().map(expressions::sizes).orElse(List.of());
    if (!declaration.values().isEmpty()) {
      return assign(lefts, type, sizes, declaration.values());
    }
    List<Statement.Target> targets = new ArrayList<>();
    List<Term> zeros = new ArrayList<>();
    for (Binding variable : variables) {
      targets.add(endDeclaration(variable, type.orElseThrow()));
      zeros.add(new Term.Zero(variable.type(), variable.span()));
    }
    return new Statement.Assign(targets, sizes, zeros);
  }

  Statement assignment(Stmt.Assign assignment) {
    List<Left> lefts = new ArrayList<>();
    for (Expr target : assignment.targets()) {
      lefts.add(existing(target));
    }
    return assign(lefts, Optional.empty(), List.of(), assignment.values());
  }

  Statement shortAssignment(Stmt.ShortAssign assignment) {
    Map<String, Name> seen = new HashMap<>();
    List<Binding> successors = new ArrayList<>();
    List<Left> lefts = new ArrayList<>();
    for (Name name : assignment.names()) {
      Name earlier = seen.putIfAbsent(name.text(), name);
      if (earlier != null) {
        diagnostics.report(
            Diagnostic.error(Wording.quote(name.text()) + " stands twice before `:=`", name.span())
                .withRelated(earlier.span(), "first here"));
        lefts.add(new Left(Optional.empty(), Optional.empty(), name.span()));
      } else if (isAtPrompt() && names.isInherited(name.text())) {
        // The name may change its type, and the right side still sees the old variable.
        successors.add(newVariable(name));
        lefts.add(Left.declaring(successors.getLast()));
      } else if (names.find(name.text()).filter(Binding::isVariable).isPresent()) {
        lefts.add(existing(new Expr.Identifier(name.text(), name.span())));
      } else {
        lefts.add(Left.declaring(beginLocal(name)));
      }
    }
    Statement checked = assign(lefts, Optional.empty(), List.of(), assignment.values());
    successors.forEach(names::declare);
    return checked;
  }

  private boolean isAtPrompt() {
    return routine.kind() == Routine.Kind.ENTRY && names.isOutermost();
  }

  private Binding newVariable(Name name) {
    return isAtPrompt()
        ? new Binding(name, Binding.Kind.GLOBAL_VARIABLE, FunkType.Basic.UNKNOWN, null)
        : new Binding(name, Binding.Kind.LOCAL, FunkType.Basic.UNKNOWN, routine);
  }

  private Binding beginLocal(Name name) {
    Binding variable = newVariable(name);
    variable.beginDeclaration();
    names.declare(variable);
    return variable;
  }

  private Statement.Target endDeclaration(Binding variable, FunkType type) {
    variable.endDeclaration(type);
    names.indexing.variable(variable);
    return new Statement.Target(new Term.Path(type, variable, List.of(), variable.span()), true);
  }

  private Left existing(Expr target) {
    if (expressions.value(target) instanceof Term.Path path) {
      Binding binding = path.binding();
      if (binding.isVariable()) {
        routine.noteAssignment(binding);
        names.indexing.assignment(binding, target);
        return new Left(Optional.empty(), Optional.of(path), target.span());
      }
      String what =
          binding.kind() == Binding.Kind.SELF ? "the running function" : "a global function";
      diagnostics.report(
          Diagnostic.error("cannot assign to " + Wording.quote(binding.name()), target.span())
              .withLabel("this names " + what + ", not a variable")
              .withRelated(binding.span(), "declared here"));
    }
    return new Left(Optional.empty(), Optional.empty(), target.span());
  }

  private Statement assign(
      List<Left> lefts, Optional<FunkType> declared, List<Term.Size> sizes, List<Expr> rights) {
    boolean countsMatch = requireSameCount(lefts, rights);
    List<Term> values = new ArrayList<>();
    for (int i = 0; i < rights.size(); i++) {
      values.add(
          value(rights.get(i), i < lefts.size() ? lefts.get(i).newVariable() : Optional.empty()));
    }
    List<Statement.Target> targets = new ArrayList<>();
    for (int i = 0; i < lefts.size(); i++) {
      Term value = countsMatch ? values.get(i) : Term.invalid();
      Optional<Statement.Target> target = target(lefts.get(i), declared.orElse(value.type()));
      target.ifPresent(targets::add);
      if (countsMatch && target.isPresent()) {
        receive(target.get(), value, rights.get(i).span());
      }
    }
    return new Statement.Assign(targets, sizes, values);
  }

  private Optional<Statement.Target> target(Left left, FunkType typeIfNew) {
    return left.newVariable().isPresent()
        ? Optional.of(endDeclaration(left.newVariable().get(), typeIfNew))
        : left.path().map(path -> new Statement.Target(path, false));
  }

  /** A literal that initialises a new variable knows itself by that variable's name. */
  private Term value(Expr right, Optional<Binding> newVariable) {
    if (right instanceof Expr.FunctionLiteral literal) {
      names.indexing.initialiser(newVariable, literal);
      return routines.literal(
          literal, newVariable.map(self -> new Name(self.name(), self.span())), routine);
    }
    return expressions.value(right);
  }

  private void receive(Statement.Target target, Term value, Span span) {
    Binding variable = target.path().binding();
    if (value instanceof Term.Async) {
      variable.noteBlockAssigned();
    }
    if (!value.type().fits(target.path().type())) {
      String reason =
          Wording.quote(variable.name()) + " is declared as " + variable.type().quoted();
      diagnostics.report(
          TypeErrors.mismatch(target.path().type(), value.type(), span)
              .withRelated(variable.span(), reason));
    }
  }

  private boolean requireSameCount(List<Left> lefts, List<Expr> rights) {
    if (lefts.size() == rights.size()) {
      return true;
    }
    String title =
        Wording.count(lefts.size(), "variable") + " but " + Wording.count(rights.size(), "value");
    boolean hasSurplus = rights.size() > lefts.size();
    Span odd = hasSurplus ? rights.get(lefts.size()).span() : lefts.get(rights.size()).span();
    diagnostics.report(
        Diagnostic.error(title, odd)
            .withLabel(hasSurplus ? "this has no variable" : "this gets no value"));
    return false;
  }
}

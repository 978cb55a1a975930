package penta.lang.fortyone.check;

import static penta.lang.fortyone.check.ValueType.Simple.BOOL;
import static penta.lang.fortyone.check.ValueType.Simple.UNKNOWN;
import static penta.lang.fortyone.check.ValueType.Simple.VOID;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.lang.fortyone.check.CheckedProgram.Definition;
import penta.lang.fortyone.check.HeaderChecker.Declared;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Name;
import penta.lang.fortyone.syntax.Phrase;
import penta.lang.fortyone.syntax.Script.FunctionDeclaration;
import penta.lang.fortyone.syntax.Statement;
import penta.source.Span;

/** Checks the statements of one function, or those of the top level. */
final class StatementChecker {
  private final Context context;
  private final Phrases phrases;
  private final Assignments assignments;

  /** The function that the statements are in. */
  private final @Nullable Routine routine;

  /** Whether a statement that has no meaning may have been meant as an exit. */
  private boolean mayHaveLostExit;

  private StatementChecker(Context context, Phrases phrases, @Nullable Routine routine) {
    this.context = context;
    this.phrases = phrases;
    this.assignments = new Assignments(context, phrases);
    this.routine = routine;
  }

  static List<Action> topLevel(List<Statement> statements, Context context, Phrases phrases) {
    return new StatementChecker(context, phrases, null).sequence(statements);
  }

  static Definition function(
      FunctionDeclaration function, Declared declared, Context context, Phrases phrases) {
    Routine routine = declared.routine();
    StatementChecker checker = new StatementChecker(context, phrases, routine);
    context.variables.enter();
    declared.variables().forEach(context.variables::declare);
    context.indexing.enterFunction(declared);
    List<Action> body = checker.sequence(function.body());
    context.indexing.exitFunction(routine, function.header());
    context.variables.exit();
    boolean mustExit = routine.output() != VOID && routine.output() != UNKNOWN;
    if (mustExit && function.isIntact() && !checker.mayHaveLostExit && !alwaysExits(body)) {
      context.enter(function.header().opening());
      context.report(StatementErrors.mayNotExit(routine));
    }
    return new Definition(routine, body);
  }

  private static boolean alwaysExits(List<Action> body) {
    for (Action action : body) {
      if (action instanceof Action.Leave
          || (action instanceof Action.Group group && alwaysExits(group.body()))
          || (action instanceof Action.Branch branch
              && alwaysExits(branch.then())
              && alwaysExits(branch.otherwise()))) {
        return true;
      }
    }
    return false;
  }

  private List<Action> scope(List<Statement> statements) {
    context.variables.enter();
    context.indexing.enter();
    List<Action> actions = sequence(statements);
    context.indexing.exit();
    context.variables.exit();
    return actions;
  }

  private List<Action> sequence(List<Statement> statements) {
    List<Action> actions = new ArrayList<>();
    Statement previous = null;
    for (Statement statement : statements) {
      context.enter(statement.opening());
      if (previous instanceof Statement.Exit
          && routine != null
          && !(statement instanceof Statement.Broken)) {
        context.report(StatementErrors.afterExit(statement, previous));
      }
      if (!(statement instanceof Statement.Do)) {
        actions.add(new Action.Step(statement.opening().word()));
      }
      actions.add(statement(statement));
      context.indexing.statement(statement);
      previous = statement;
    }
    return actions;
  }

  private Action statement(Statement statement) {
    return switch (statement) {
      case Statement.If branch ->
          new Action.Branch(
              condition(branch.condition()), scope(branch.then()), scope(branch.otherwise()));
      case Statement.While loop ->
          new Action.Repeat(condition(loop.condition()), scope(loop.body()), loop.opening().word());
      case Statement.Do block -> new Action.Group(scope(block.body()));
      case Statement.Define definition -> assignments.define(definition);
      case Statement.Exit exit -> new Action.Leave(output(exit));
      case Statement.Run run -> run(run);
      case Statement.Perform(_, Phrase phrase) ->
          assignments.set(phrase).orElseGet(() -> perform(phrase, statement == context.shown));
      case Statement.Broken broken -> {
        broken.defined().forEach(this::declareUnknown);
        yield new Action.Evaluate(Term.broken());
      }
    };
  }

  private Term condition(Phrase phrase) {
    Term condition = phrases.value(phrase);
    if (!condition.fits(BOOL)) {
      context.report(StatementErrors.notACondition(condition, phrase.span()));
    }
    return condition;
  }

  private @Nullable Term output(Statement.Exit exit) {
    Phrase phrase = exit.output();
    Span keyword = exit.opening().word();
    if (routine == null) {
      context.report(StatementErrors.exitOutsideFunction(keyword));
      return null;
    }
    if (phrase == null) {
      if (routine.output() != VOID && routine.output() != UNKNOWN) {
        context.report(StatementErrors.missingOutput(routine, keyword));
      }
      return null;
    }
    if (routine.output() != VOID) {
      return phrases.value(phrase, routine.output(), "this function must output");
    }
    Term output = phrases.value(phrase);
    if (!output.isBroken()) {
      context.report(StatementErrors.unwantedOutput(routine, output, phrase.span()));
    }
    return output;
  }

  private Action run(Statement.Run run) {
    Term term = phrases.term(run.phrase());
    if (term.type() == VOID) {
      context.report(StatementErrors.runWithoutOutput(run.opening().word()));
    } else if (isLoneValue(run.phrase()) && !term.isBroken()) {
      context.report(StatementErrors.nothingToRun(run.phrase()));
    }
    return new Action.Evaluate(term);
  }

  private static boolean isLoneValue(Phrase phrase) {
    return phrase.size() == 1
        && (phrase.get(0) instanceof Item.Group group
            ? isLoneValue(group.inner())
            : phrase.get(0) instanceof Item.Operand);
  }

  private Action perform(Phrase phrase, boolean isShown) {
    Term term = phrases.term(phrase);
    if (term.isBroken()) {
      mayHaveLostExit = true;
      declareLostVariables(phrase);
    } else if (term.type() != VOID && isShown) {
      term = new Term.Builtin(Operation.PRINT, List.of(term), VOID, context.site(phrase.span()));
    } else if (term.type() != VOID) {
      context.report(StatementErrors.unusedValue(term, phrase));
    }
    return new Action.Evaluate(term);
  }

  /**
   * Saves a misspelt {@code Define} from being followed by an error at each use of its variable.
   */
  private void declareLostVariables(Phrase phrase) {
    for (int i = 1; i < phrase.size(); i++) {
      if (phrase.get(i - 1).isWord("called") && phrase.get(i) instanceof Item.Reference) {
        Name.of(phrase.get(i)).ifPresent(this::declareUnknown);
      }
    }
  }

  private void declareUnknown(Name name) {
    context.variables.declare(new Variable(name.text(), UNKNOWN, name.span()));
  }
}

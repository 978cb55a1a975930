package penta.lang.funk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lang.funk.syntax.Name;
import penta.lang.funk.syntax.Stmt;
import penta.lang.funk.syntax.SyntaxTree;
import penta.lang.support.Damage;
import penta.lang.support.Wording;
import penta.source.Source;

/** Checks a whole program: its globals first, since every body needs their types. */
public final class Checker {
  private static final String MAIN = "main";

  private final Diagnostics diagnostics;
  final Names names;
  final RoutineChecker routines;
  private final List<Binding> globals = new ArrayList<>();

  Checker(SyntaxTree tree, Map<String, Binding> inherited, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.names = new Names(inherited, diagnostics, tree.damage());
    this.routines = new RoutineChecker(names, diagnostics);
  }

  public static CheckedProgram check(Source source, SyntaxTree tree, Diagnostics diagnostics) {
    Checker checker = new Checker(tree, Map.of(), diagnostics);
    CheckedProgram program = checker.declarations(tree);
    Optional<Binding> main = checker.main(source, tree.damage());
    return new CheckedProgram(program.globals(), program.initialisers(), program.routines(), main);
  }

  /** Checks all but that there is a {@code main}. */
  CheckedProgram declarations(SyntaxTree tree) {
    tree.functions().forEach(this::declareFunction);
    Routine initialisers = initialisers(tree.variables());
    names.allowGlobals();
    routines.checkPostponedBodies();
    return new CheckedProgram(globals, initialisers, List.copyOf(routines.all()), Optional.empty());
  }

  private void declareFunction(SyntaxTree.Function function) {
    Routine routine = routines.globalFunction(function);
    FunkType type = function.signature().isPresent() ? routine.type() : FunkType.Basic.UNKNOWN;
    declare(new Binding(function.name(), Binding.Kind.GLOBAL_FUNCTION, type, routine));
    names.indexing.function(function, routine);
  }

  private Routine initialisers(List<Stmt.Var> declarations) {
    List<List<Binding>> variables = new ArrayList<>();
    for (Stmt.Var declaration : declarations) {
      variables.add(new ArrayList<>());
      for (Name name : declaration.names()) {
        Binding variable =
            new Binding(name, Binding.Kind.GLOBAL_VARIABLE, FunkType.Basic.UNKNOWN, null);
        declare(variable);
        variables.getLast().add(variable);
      }
    }
    Routine routine =
        new Routine(Routine.Kind.INITIALISERS, "globals", FunkType.Basic.NOTHING, null);
    AssignmentChecker assignments =
        routines.checkerOf(new Context(routine, Optional.empty())).assignments();
    List<Statement> statements = new ArrayList<>();
    for (int i = 0; i < declarations.size(); i++) {
      Statement assignment = assignments.initialise(variables.get(i), declarations.get(i));
      statements.add(new Statement.At(variables.get(i).getFirst().span(), assignment));
    }
    routine.setBody(new Statement.Block(statements));
    return routine;
  }

  private void declare(Binding global) {
    names.declare(global);
    globals.add(global);
  }

  private Optional<Binding> main(Source source, Damage damage) {
    Optional<Binding> main = names.find(MAIN);
    if (main.isEmpty() && !damage.mayHide(MAIN)) {
      diagnostics.report(missingMain(source));
    } else if (main.isPresent() && !isEntry(main.get())) {
      diagnostics.report(
          Diagnostic.error("`main` must be declared as `func main()`", main.get().span())
              .withHelp("it is a global function with no parameters and no result"));
    }
    return main;
  }

  private Diagnostic missingMain(Source source) {
    Optional<Binding> similar = names.closest(MAIN).flatMap(names::find);
    Diagnostic error =
        Diagnostic.error(
            "the program has no `main`", similar.map(Binding::span).orElse(source.span(0, 0)));
    return similar.isPresent()
        ? Wording.suggest(error, MAIN)
        : error.withHelp("a program starts in `func main() {...}`");
  }

  private static boolean isEntry(Binding main) {
    return main.kind() == Binding.Kind.GLOBAL_FUNCTION
        && main.type().fits(new FunkType.Function(List.of(), FunkType.Basic.NOTHING));
  }
}

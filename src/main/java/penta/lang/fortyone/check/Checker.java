package penta.lang.fortyone.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostics;
import penta.lang.fortyone.check.CheckedProgram.Definition;
import penta.lang.fortyone.check.HeaderChecker.Declared;
import penta.lang.fortyone.syntax.Script;
import penta.lang.fortyone.syntax.Script.FunctionDeclaration;
import penta.source.Span;

/**
 * Checks a whole program. Structures and headers come first, since they are visible everywhere. The
 * top-level sentences come before the functions' bodies, which see all of their variables.
 */
public final class Checker {
  private static final String FIRST_FUNCTION = "This first";

  private Checker() {}

  public static CheckedProgram check(Script script, Diagnostics diagnostics) {
    return check(script, new Context(Context.Heritage.none(), diagnostics));
  }

  static CheckedProgram check(Script script, Context context) {
    StructureChecker.declareAll(script.structures(), context);
    List<Declared> headers = new ArrayList<>();
    for (FunctionDeclaration function : script.functions()) {
      headers.add(HeaderChecker.declare(function.header(), context));
    }
    Optional<Routine> first = context.functions.withoutParameters(FIRST_FUNCTION);
    context.functions.inherit(context.heritage.functions());
    Phrases phrases = new Phrases(context, script);
    List<Action> main = StatementChecker.topLevel(script.statements(), context, phrases);
    first.ifPresent(routine -> addCall(routine, main));
    context.indexing.start(first);
    context.variables.finishTopLevel();
    List<Definition> functions = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      functions.add(
          StatementChecker.function(script.functions().get(i), headers.get(i), context, phrases));
    }
    return new CheckedProgram(main, functions, context.variables.globals());
  }

  /** After other sentences the call is a step of its own, so that a debugger can enter it. */
  private static void addCall(Routine first, List<Action> main) {
    Span header = first.pattern().span();
    if (!main.isEmpty()) {
      main.add(new Action.Step(header));
    }
    main.add(new Action.Evaluate(new Term.Call(first, List.of(), header)));
  }
}

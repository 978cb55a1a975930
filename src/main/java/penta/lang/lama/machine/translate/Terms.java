package penta.lang.lama.machine.translate;

import static penta.lang.lama.machine.code.Instruction.Plain.DROP;
import static penta.lang.lama.machine.code.Instruction.Plain.DUP;

import java.util.ArrayList;
import java.util.List;
import penta.lang.lama.check.Binding;
import penta.lang.lama.check.Definition;
import penta.lang.lama.check.Term;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Instruction.Jump;
import penta.lang.lama.machine.code.Instruction.JumpIf;
import penta.lang.lama.machine.code.Instruction.Label;
import penta.source.Span;

/**
 * Translates the terms that steer control, and hands the others to {@link Operations}.
 *
 * <p>Each method is told {@code next}, the label of whatever follows its term, so that nested
 * conditionals all jump straight there. It returns whether its code ends in such a jump; only then
 * does the label have to be placed.
 */
final class Terms {
  private final Translator unit;
  private final Emitter code;
  private final Operations operations;

  Terms(Translator unit, Emitter code) {
    this.unit = unit;
    this.code = code;
    this.operations = new Operations(unit, code, this);
  }

  /** Translates a term after which control goes on with the next instruction. */
  void body(Term term, Position position) {
    String next = code.newLabel();
    if (term(term, position, next)) {
      code.label(next);
    }
  }

  void value(Term term) {
    body(term, Position.VALUE);
  }

  private boolean term(Term term, Position position, String next) {
    return switch (term) {
      case Term.Skip _ -> valueless(position);
      case Term.Sequence(List<Term> terms, _) -> sequence(terms, position, next);
      case Term.Scope scope -> scope(scope, position, next);
      case Term.If conditional -> conditional(conditional, position, next);
      case Term.Case match -> match(match, position, next);
      case Term.While loop -> whileLoop(loop, position);
      case Term.DoWhile loop -> doLoop(loop, position);
      default -> operation(term, position);
    };
  }

  private boolean operation(Term term, Position position) {
    operations.translate(term, position == Position.TAIL);
    if (position == Position.EFFECT) {
      code.emit(DROP);
    }
    return false;
  }

  private boolean valueless(Position position) {
    if (position != Position.EFFECT) {
      code.emit(new Instruction.Const(0));
    }
    return false;
  }

  private boolean sequence(List<Term> terms, Position position, String next) {
    terms.subList(0, terms.size() - 1).forEach(term -> body(term, Position.EFFECT));
    return term(terms.getLast(), position, next);
  }

  private boolean scope(Term.Scope scope, Position position, String next) {
    enter(scope.definitions());
    boolean jumps = term(scope.body(), position, next);
    code.exitScope();
    return jumps;
  }

  private void enter(List<Definition> definitions) {
    List<Binding.Local> locals = new ArrayList<>();
    for (Definition definition : definitions) {
      if (definition.binding() instanceof Binding.Local local) {
        locals.add(local);
      }
    }
    int first = code.enterScope(locals);
    if (!locals.isEmpty()) {
      code.emit(new Instruction.Clear(first, locals.size()));
    }
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Function(var function, var routine)) {
        code.meet(unit.declare(function, code.scopeNumber()), routine);
      }
    }
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Variable(var variable, var initializer)
          && initializer.isPresent()) {
        Span name = variable.definition().orElseThrow();
        operation(new Term.Store(variable, initializer.get(), name), Position.EFFECT);
      }
    }
  }

  private boolean conditional(Term.If conditional, Position position, String next) {
    String otherwise = code.newLabel();
    value(conditional.condition());
    code.emit(new JumpIf(true, otherwise));
    branch(conditional.then(), position, next);
    code.label(otherwise);
    branch(conditional.otherwise(), position, next);
    return true;
  }

  private void branch(Term body, Position position, String next) {
    if (!term(body, position, next)) {
      code.emit(new Jump(next));
    }
  }

  private boolean whileLoop(Term.While loop, Position position) {
    String round = code.newLabel();
    String test = code.newLabel();
    code.emit(new Jump(test), new Label(Label.Kind.FLABEL, round));
    term(loop.body(), Position.EFFECT, test);
    code.label(test);
    value(loop.condition());
    code.emit(new JumpIf(false, round), loop.span());
    return valueless(position);
  }

  private boolean doLoop(Term.DoWhile loop, Position position) {
    String round = code.newLabel();
    code.label(round);
    enter(loop.definitions());
    body(loop.body(), Position.EFFECT);
    value(loop.condition());
    code.emit(new JumpIf(false, round), loop.span());
    code.exitScope();
    return valueless(position);
  }

  /** The subject stays on the stack until a branch has matched it. */
  private boolean match(Term.Case match, Position position, String next) {
    Patterns patterns = new Patterns(code);
    value(match.subject());
    int left = match.branches().size();
    for (Term.Branch branch : match.branches()) {
      String mismatch = code.newLabel();
      code.emit(DUP);
      patterns.test(branch.pattern(), mismatch);
      code.enterScope(branch.pattern().variables());
      patterns.bind(branch.pattern());
      code.emit(DROP);
      term(branch.body(), position, next);
      code.exitScope();
      code.emit(new Jump(next));
      left--;
      if (Patterns.cannotFail(branch.pattern())) {
        // The original closes both the branch and the whole with a jump, unless they end together.
        if (left > 0) {
          code.emit(new Jump(next));
        }
        return true;
      }
      code.label(mismatch);
    }
    code.emit(failure(match.span(), position), match.span());
    code.emit(new Jump(next));
    return true;
  }

  /** The position in a {@code FAIL} lies just past the word {@code case}. */
  private static Instruction failure(Span keyword, Position position) {
    var end = keyword.source().positionOf(keyword.end());
    return new Instruction.Fail(end.line(), end.column(), position != Position.EFFECT);
  }
}

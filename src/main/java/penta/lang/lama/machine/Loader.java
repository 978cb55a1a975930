package penta.lang.lama.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import penta.lang.lama.engine.Environment;
import penta.lang.lama.engine.Frame;
import penta.lang.lama.engine.FunctionValue;
import penta.lang.lama.engine.Variable;
import penta.lang.lama.machine.Op.Code;
import penta.lang.lama.machine.code.Callee;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Instruction.Plain;
import penta.lang.lama.machine.code.Place;
import penta.lang.lama.machine.code.Step;
import penta.lang.lama.machine.code.Subroutine;
import penta.lang.lama.machine.code.UnitCode;
import penta.runtime.Closure;
import penta.source.Span;

/** Loads one unit's code for one run: labels become addresses, and names what they stand for. */
final class Loader {
  /** How to make a closure of one of the unit's own functions. */
  static final class Recipe {
    private final MachineProcedure procedure;
    private final Variable[] captures;

    private Recipe(MachineProcedure procedure, Variable[] captures) {
      this.procedure = procedure;
      this.captures = captures;
    }

    Closure closureIn(Frame frame) {
      return FunctionValue.capturing(procedure, captures, frame);
    }
  }

  private final UnitCode unit;
  private final Environment environment;
  private final Map<String, MachineProcedure> procedures = new HashMap<>();
  private final Map<String, byte[]> literals = new HashMap<>();

  /** Declares the unit's functions, so that other units can refer to them. */
  Loader(UnitCode unit, Environment environment) {
    this.unit = unit;
    this.environment = environment;
    for (Subroutine subroutine : unit.subroutines()) {
      procedures.put(subroutine.begin().label(), new MachineProcedure(subroutine, environment));
    }
    for (UnitCode.Export export : unit.exports()) {
      if (export.isFunction()) {
        environment.export(unit.id(), export.name(), procedure(export.label()));
      }
    }
    environment.defineTopLevel(unit.id(), procedure(unit.topLevel().begin().label()));
  }

  void loadAll() {
    for (Subroutine subroutine : unit.subroutines()) {
      procedure(subroutine.begin().label()).define(new Body(subroutine).load());
    }
  }

  private MachineProcedure procedure(String label) {
    return Objects.requireNonNull(procedures.get(label), label);
  }

  private Closure closureOf(Callee callee) {
    return switch (callee) {
      case Callee.Own(String label) -> FunctionValue.of(procedure(label));
      case Callee.External(var owner, String name) -> environment.function(owner, name);
    };
  }

  private byte[] literal(String bytes) {
    return literals.computeIfAbsent(bytes, _ -> bytes.getBytes(ISO_8859_1));
  }

  /** Loads the code of one function. */
  private final class Body {
    private final int firstLocal;
    private final List<Step> steps;

    /** A jump holds the number of its label until every label has an address. */
    private final Map<String, Integer> labelNumbers = new HashMap<>();

    Body(Subroutine subroutine) {
      firstLocal = subroutine.begin().arguments();
      steps = subroutine.steps();
    }

    Op[] load() {
      List<Op> code = new ArrayList<>();
      Map<Integer, Integer> addresses = new HashMap<>();
      int lastAddress = 0;
      for (Step step : steps) {
        switch (step.instruction()) {
          case Instruction.Label(var kind, String name)
              when kind != Instruction.Label.Kind.SLABEL -> {
            lastAddress = code.size();
            addresses.put(numberOf(name), lastAddress);
          }
          case Instruction.Begin _, Instruction.Line _, Instruction.Label _ -> {}
          default -> {
            code.add(load(step.instruction(), step.span()));
            Fusion.shortenEnd(code.subList(lastAddress, code.size()));
          }
        }
      }
      code.replaceAll(op -> op.code().isJump() ? aimed(op, addresses) : op);
      return code.toArray(new Op[0]);
    }

    private int numberOf(String label) {
      return labelNumbers.computeIfAbsent(label, _ -> labelNumbers.size());
    }

    private static Op aimed(Op jump, Map<Integer, Integer> addresses) {
      int address = Objects.requireNonNull(addresses.get(jump.number()));
      return new Op(jump.code(), address, jump.operand(), jump.span());
    }

    private Op load(Instruction instruction, Span span) {
      return switch (instruction) {
        case Plain plain -> new Op(codeOf(plain), 0, plain, span);
        case Instruction.Test test -> new Op(Code.PATT, 0, test, span);
        case Instruction.Binop(var operator) -> new Op(Code.BINOP, 0, operator, span);
        case Instruction.Const(long value) ->
            new Op(Code.PUSH, 0, environment.operators().wrap(value), span);
        case Instruction.MakeString(String bytes) -> new Op(Code.STRING, 0, literal(bytes), span);
        case Instruction.MakeSexp(String tag, int size) ->
            new Op(Code.SEXP, size, environment.shape(tag, size), span);
        case Instruction.MakeArray(int size) -> new Op(Code.ARRAY, size, instruction, span);
        case Instruction.MakeClosure closure -> closure(closure, span);
        case Instruction.IsSexp(String tag, int size) ->
            new Op(Code.IS_SEXP, size, environment.shape(tag, size), span);
        case Instruction.IsArray(int size) -> new Op(Code.IS_ARRAY, size, instruction, span);
        case Instruction.Load(Place place) -> access(Code.LOAD_SLOT, Code.LOAD, place, span);
        case Instruction.Store(Place place) -> access(Code.STORE_SLOT, Code.STORE, place, span);
        case Instruction.LoadAddress(Place place) -> new Op(Code.PUSH, 0, variable(place), span);
        case Instruction.ElementAddress _ -> new Op(Code.ELEMENT_ADDRESS, 0, instruction, span);
        case Instruction.Clear(int first, int count) ->
            new Op(Code.CLEAR, firstLocal + first, firstLocal + first + count, span);
        case Instruction.Jump(String label) -> jump(Code.JUMP, label, span);
        case Instruction.JumpIf(boolean zero, String label) ->
            jump(zero ? Code.JUMP_IF_ZERO : Code.JUMP_UNLESS_ZERO, label, span);
        case Instruction.Call(Callee callee, int arguments, boolean tail) ->
            new Op(tail ? Code.TAIL_CALL : Code.CALL, arguments, closureOf(callee), span);
        case Instruction.CallClosure(int arguments, boolean tail) ->
            new Op(tail ? Code.TAIL_CALL_CLOSURE : Code.CALL_CLOSURE, arguments, instruction, span);
        case Instruction.Fail _ -> new Op(Code.FAIL, 0, instruction, span);
        case Instruction.Begin _, Instruction.Line _, Instruction.Label _ ->
            throw new IllegalArgumentException("not executed: " + instruction);
      };
    }

    private static Code codeOf(Plain instruction) {
      return switch (instruction) {
        case STI, STA -> Code.STA;
        case END, RET -> Code.END;
        case DROP -> Code.DROP;
        case DUP -> Code.DUP;
        case SWAP -> Code.SWAP;
        case ELEM -> Code.ELEM;
        case SAME_STRING -> Code.IS_STRING;
      };
    }

    private Op jump(Code code, String label, Span span) {
      return new Op(code, numberOf(label), label, span);
    }

    private Op closure(Instruction.MakeClosure closure, Span span) {
      if (closure.function() instanceof Callee.Own(String label)) {
        Variable[] captures =
            closure.captures().stream().map(this::variable).toArray(Variable[]::new);
        return new Op(Code.CLOSURE, 0, new Recipe(procedure(label), captures), span);
      }
      return new Op(Code.COPY_CLOSURE, 0, closureOf(closure.function()), span);
    }

    /** Most variables are in the frame, and so have instructions of their own. */
    private Op access(Code inFrame, Code elsewhere, Place place, Span span) {
      Variable variable = variable(place);
      return variable instanceof Variable.Slot(int index)
          ? new Op(inFrame, index, variable, span)
          : new Op(elsewhere, 0, variable, span);
    }

    private Variable variable(Place place) {
      return switch (place) {
        case Place.Global(var owner, String name) -> environment.global(owner, name);
        case Place.Local(int index) -> new Variable.Slot(firstLocal + index);
        case Place.Argument(int index) -> new Variable.Slot(index);
        case Place.Captured(int index) -> new Variable.Captured(index);
      };
    }
  }
}

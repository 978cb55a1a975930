package penta.lang.lama.machine.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penta.lang.lama.machine.code.Callee;
import penta.lang.lama.machine.code.Instruction;
import penta.lang.lama.machine.code.Instruction.Plain;
import penta.lang.lama.machine.code.Place;
import penta.lang.lama.machine.code.Step;
import penta.lang.lama.machine.code.Subroutine;
import penta.lang.lama.machine.code.UnitCode;
import penta.lang.lama.machine.code.Verifier;
import penta.lang.lama.machine.format.Decoder.Decoded;
import penta.source.Span;

/**
 * Cuts decoded instructions into functions, checks where their addresses lead, and restores what
 * encoding lost: labels, and the marks of tail calls.
 */
final class Functions {
  /** Where the header says how many public names there are. */
  private static final int PUBLIC_COUNT_OFFSET = 2 * Integer.BYTES;

  private final Disassembly disassembly;
  private final Map<String, List<Decoded>> bodies = new LinkedHashMap<>();
  private final Map<String, String> publicNames = new HashMap<>();
  private final String main;

  Functions(Header header, List<Decoded> code, Disassembly disassembly) {
    this.disassembly = disassembly;
    cut(code);
    Map<String, String> labels = new HashMap<>();
    for (Header.Public entry : header.publics()) {
      String label = Decoder.labelAt((long) header.codeStart() + entry.address());
      if (!bodies.containsKey(label)) {
        throw new Malformed(entry.offset(), "this public name is not that of a function");
      }
      labels.putIfAbsent(entry.name(), label);
      publicNames.putIfAbsent(label, entry.name());
    }
    String mainLabel = labels.get(UnitCode.MAIN);
    if (mainLabel == null) {
      throw new Malformed(PUBLIC_COUNT_OFFSET, "`main` is not among the public names");
    }
    main = mainLabel;
  }

  private void cut(List<Decoded> code) {
    List<Decoded> body = new ArrayList<>();
    for (Decoded each : code) {
      if (each.instruction() instanceof Instruction.Begin begin) {
        body = new ArrayList<>();
        bodies.put(begin.label(), body);
      } else if (bodies.isEmpty()) {
        throw new Malformed(each.offset(), "the code does not start with BEGIN");
      }
      body.add(each);
    }
  }

  List<Subroutine> mainFirst() {
    List<Subroutine> subroutines = new ArrayList<>();
    bodies.forEach(
        (label, body) -> {
          boolean isMain = label.equals(main);
          List<Step> steps = withLabels(isMain ? body : withTailCalls(body));
          String name = publicNames.getOrDefault(label, label);
          subroutines.add(
              isMain ? 0 : subroutines.size(), new Subroutine(name, neededArguments(body), steps));
        });
    return subroutines;
  }

  private List<Step> withLabels(List<Decoded> body) {
    Set<String> targets = targetsOf(body);
    List<Step> steps = new ArrayList<>();
    for (Decoded each : body) {
      Span span = disassembly.instructionAt(each.offset());
      String label = Decoder.labelAt(each.offset());
      if (targets.contains(label)) {
        steps.add(new Step(new Instruction.Label(Instruction.Label.Kind.LABEL, label), span));
      }
      steps.add(new Step(each.instruction(), span));
    }
    return steps;
  }

  /** Returns the labels that a function jumps to, and checks all its addresses. */
  private Set<String> targetsOf(List<Decoded> body) {
    Set<String> own = new HashSet<>();
    body.subList(1, body.size()).forEach(each -> own.add(Decoder.labelAt(each.offset())));
    Set<String> targets = new HashSet<>();
    for (Decoded each : body) {
      switch (each.instruction()) {
        case Instruction.Jump(String label) -> targets.add(checkTarget(each, label, own));
        case Instruction.JumpIf(_, String label) -> targets.add(checkTarget(each, label, own));
        case Instruction.Call(Callee.Own(String label), _, _) -> checkCallee(each, label);
        case Instruction.MakeClosure(Callee.Own(String label), _) -> checkCallee(each, label);
        default -> {}
      }
    }
    return targets;
  }

  private static String checkTarget(Decoded jump, String label, Set<String> own) {
    if (!own.contains(label)) {
      throw new Malformed(
          jump.offset(), "this jump does not lead to an instruction inside its function");
    }
    return label;
  }

  private void checkCallee(Decoded user, String label) {
    if (!bodies.containsKey(label)) {
      throw new Malformed(
          user.offset(), "the address in this instruction is not that of a function");
    }
  }

  /** A tail call is one after which the function does nothing but return. */
  private static List<Decoded> withTailCalls(List<Decoded> body) {
    Set<String> onlyReturn = new HashSet<>();
    List<Decoded> backwards = new ArrayList<>();
    boolean returns = false;
    for (Decoded each : body.reversed()) {
      backwards.add(returns ? new Decoded(each.offset(), asTailCall(each.instruction())) : each);
      returns =
          switch (each.instruction()) {
            case Plain plain -> plain == Plain.END || plain == Plain.RET;
            case Instruction.Jump(String label) -> onlyReturn.contains(label);
            case Instruction.Line _ -> returns;
            default -> false;
          };
      if (returns) {
        onlyReturn.add(Decoder.labelAt(each.offset()));
      }
    }
    return backwards.reversed();
  }

  private static Instruction asTailCall(Instruction instruction) {
    return switch (instruction) {
      case Instruction.Call(Callee function, int count, _) ->
          new Instruction.Call(function, count, true);
      case Instruction.CallClosure(int count, _) -> new Instruction.CallClosure(count, true);
      default -> instruction;
    };
  }

  private static int neededArguments(List<Decoded> body) {
    int needed = 0;
    for (Decoded each : body) {
      for (Place place : Verifier.placesOf(each.instruction())) {
        if (place instanceof Place.Argument(int index)) {
          needed = Math.max(needed, index + 1);
        }
      }
    }
    return needed;
  }
}

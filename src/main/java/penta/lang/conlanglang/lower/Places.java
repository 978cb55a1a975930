package penta.lang.conlanglang.lower;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import penta.ir.Node;
import penta.ir.Node.Reach;
import penta.ir.Notes;
import penta.ir.Steps;
import penta.ir.Type;
import penta.lang.conlanglang.check.Frame;
import penta.lang.conlanglang.check.Variable;
import penta.view.Presenter;

/** Where the variables are, as seen from one function. */
final class Places {
  private final Lowering program;
  private final Map<Variable, Place> places = new HashMap<>();

  Places(Lowering program) {
    this.program = program;
  }

  Place of(Variable variable) {
    Place own = places.get(variable);
    return own != null ? own : program.global(variable).orElseThrow();
  }

  void put(Variable variable, Place place) {
    places.put(variable, place);
  }

  void declareParameters(Frame frame, List<Node> arguments, Steps steps) {
    for (int i = 0; i < arguments.size(); i++) {
      declare(frame.parameters().get(i), arguments.get(i), steps);
      name(frame.parameters().get(i), Reach.LOCAL, steps);
    }
  }

  void declareCopies(Frame frame, Steps steps) {
    for (Frame.Copy copy : frame.copies()) {
      declare(copy.variable(), of(copy.original().variable()).read(), steps);
      name(copy.variable(), Reach.LOCAL, steps);
    }
  }

  /** An assignment may be any operand, so a block's variables are all declared at its start. */
  void declareLocals(Frame frame, Steps steps) {
    for (Variable variable : frame.locals()) {
      program
          .storedType(variable)
          .ifPresent(type -> declare(variable, Representation.blank(type), steps));
    }
  }

  /** Returns the locals that a debugger is to be told of, in the order of the text. */
  Deque<Variable> toName(Frame frame) {
    if (program.notes == Notes.NONE) {
      return new ArrayDeque<>(0);
    }
    return frame.locals().stream()
        .sorted(Comparator.comparingInt(variable -> variable.declaration().start()))
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Tells a debugger that a variable has its first value. The name of a function is no news. */
  void name(Variable variable, Reach reach, Steps steps) {
    if (program.notes == Notes.ALL && variable.function().isEmpty()) {
      List<Node> value = List.of(of(variable).read());
      Presenter presenter = parts -> Views.of(variable.type(), parts[0]);
      steps.add(new Node.Name(variable.name(), reach, value, presenter));
    }
  }

  private void declare(Variable variable, Node value, Steps steps) {
    Type type = program.storedType(variable).orElseThrow();
    boolean isCell = variable.changesAfterCapture();
    Node holder =
        isCell
            ? steps.keep(variable.name(), Place.newCell(type, value))
            : new Node.Load(steps.declare(variable.name(), type, value));
    places.put(variable, new Place(holder, isCell));
  }
}

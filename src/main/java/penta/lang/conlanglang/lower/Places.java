package penta.lang.conlanglang.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.ir.Node;
import penta.ir.Steps;
import penta.ir.Type;
import penta.lang.conlanglang.check.Frame;
import penta.lang.conlanglang.check.Variable;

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
    }
  }

  void declareCopies(Frame frame, Steps steps) {
    for (Frame.Copy copy : frame.copies()) {
      declare(copy.variable(), of(copy.original().variable()).read(), steps);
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

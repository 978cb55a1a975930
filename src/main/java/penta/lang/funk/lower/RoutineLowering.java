package penta.lang.funk.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.NewRecord;
import penta.ir.Steps;
import penta.ir.Symbol;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.Routine;
import penta.lang.funk.check.Term;

/** Lowers the body of one routine, and starts on those of the literals and blocks in it. */
final class RoutineLowering {
  private final Frame frame;
  private final UnitBuilder unit;

  RoutineLowering(Frame frame) {
    this.frame = frame;
    this.unit = frame.unit();
  }

  Node body() {
    return new StatementLowering(frame, this).body();
  }

  /** Adds the IR's function for a global function or a literal. */
  void defineFunction() {
    Code code = unit.codeOf(frame.routine());
    if (!code.isPlain()) {
      frame.addInstance(code);
    }
    Steps steps = new Steps();
    frame.routine().parameters().forEach(parameter -> frame.addArgument(parameter, steps));
    steps.add(unit.poll(null));
    unit.add(new Function(code.symbol(), frame.parameters(), steps.endWith(body())));
  }

  /** Returns a new instance of a literal. */
  Node literal(Routine literal) {
    new RoutineLowering(frame.inner(literal)).defineFunction();
    Optional<Node> global = frame.globals().instanceOf(literal);
    if (global.isPresent()) {
      return global.get();
    }
    List<Node> fields = new ArrayList<>();
    captures(literal).forEach(captured -> fields.addAll(captured.fields()));
    Code code = unit.codeOf(literal);
    Node instance = code.asValue(new NewRecord(code.environment(), fields));
    return unit.captures().hasState(literal) ? Values.withState(instance) : instance;
  }

  /**
   * Lowers a block to a function whose parameters are its captures. It checks stated sizes itself,
   * so that their declaration need not wait for it.
   */
  BlockCall block(Term.Async block, Optional<StatedSizes> sizes) {
    Frame inner = frame.inner(block.routine());
    unit.captures().of(block.routine()).forEach(inner::addCapture);
    List<Captured> captures = captures(block.routine());
    Node body = new RoutineLowering(inner).body();
    if (sizes.isPresent()) {
      Node list = inner.addParameter("sizes", Types.NUMBERS).load();
      body = new StatedSizes(list, sizes.get().span()).require(body);
    }
    Symbol code = unit.define(block.routine().name(), inner.parameters(), body);
    return new BlockCall(unit, code, captures, sizes.map(StatedSizes::list), block.span());
  }

  private List<Captured> captures(Routine inner) {
    List<Captured> captures = new ArrayList<>();
    for (Binding binding : unit.captures().of(inner)) {
      captures.add(capture(inner, binding));
    }
    return captures;
  }

  private Captured capture(Routine inner, Binding binding) {
    Optional<Node> fresh = frame.freshFunction(binding);
    if (fresh.isPresent()) {
      return new Captured(fresh.get(), Transfer.MOVE, Ir.FALSE, Optional.empty());
    }
    Place place = frame.placeOf(binding);
    Steps steps = new Steps();
    Waiting.beforeCapture(place, steps);
    Node value = steps.endWith(place.value().load());
    return new Captured(
        value,
        frame.transfers().of(inner, binding),
        place.isLent(),
        place.pending().map(Cell::load));
  }
}

package penta.lang.funk.lower;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penta.lang.funk.check.Binding;
import penta.lang.funk.check.Routine;
import penta.lang.funk.check.Statement;
import penta.lang.funk.check.Term;

/**
 * Chooses the {@link Transfer} for every use of an array or function variable in one routine.
 *
 * <p>It walks the body backwards with the set of <em>live</em> variables: those that may be read
 * again before they are overwritten. What is live at the end of a loop's body depends on its start,
 * so the walk is made twice, and the first only serves to find that.
 */
final class Transfers {
  private final Routine routine;
  private final Captures captures;
  private final boolean elidesCopies;
  private final boolean moves;
  private final IdentityHashMap<Term.Path, Transfer> ofPaths = new IdentityHashMap<>();
  private final Map<Capture, Transfer> ofCaptures = new HashMap<>();

  private final Map<Binding, Integer> numbers = new HashMap<>();
  private final IdentityHashMap<Statement.Loop, BitSet> liveAtStart = new IdentityHashMap<>();

  /** The captures of a function, which outlive its call and are used by each recursive call. */
  private final BitSet state = new BitSet();

  private BitSet live = new BitSet();
  private BitSet liveAfterLoop = new BitSet();

  /** Counts the calls passed so far. Only a call can change a variable inside an expression. */
  private int calls;

  private final Map<Binding, Integer> latestCallOf = new HashMap<>();
  private int latestRecursion;

  private record Capture(Routine routine, Binding binding) {}

  Transfers(Routine routine, Captures captures, boolean elidesCopies, boolean moves) {
    this.routine = routine;
    this.captures = captures;
    this.elidesCopies = elidesCopies;
    this.moves = moves;
    if (routine.kind() != Routine.Kind.BLOCK) {
      captures.of(routine).forEach(binding -> state.set(numberOf(binding)));
    }
    walkBody();
    if (!liveAtStart.isEmpty()) {
      walkBody();
    }
  }

  Transfer of(Term.Path path) {
    return elidesCopies ? ofPaths.getOrDefault(path, Transfer.SHARE) : Transfer.COPY;
  }

  /** Returns how a variable gets into a literal or a block. */
  Transfer of(Routine inner, Binding binding) {
    Transfer best = ofCaptures.getOrDefault(new Capture(inner, binding), Transfer.SHARE);
    return elidesCopies ? best : Transfer.COPY;
  }

  private void walkBody() {
    live = copyOf(state);
    statement(routine.body());
  }

  private void statement(Statement statement) {
    switch (statement) {
      case Statement.Block block -> block.statements().reversed().forEach(this::statement);
      case Statement.At at -> statement(at.statement());
      case Statement.Assign assign -> assignment(assign);
      case Statement.Evaluate(Term call) -> term(call);
      case Statement.Print print -> arguments(print.arguments(), calls);
      case Statement.Break _ -> live = copyOf(liveAfterLoop);
      case Statement.Return(Optional<Term> value) -> {
        live = copyOf(state);
        value.ifPresent(this::term);
      }
      case Statement.If branch -> branch(branch);
      case Statement.Loop loop -> loop(loop);
    }
  }

  private void assignment(Statement.Assign assign) {
    for (Statement.Target target : assign.targets().reversed()) {
      Term.Path path = target.path();
      setLive(path.binding(), !path.indexes().isEmpty());
    }
    for (Statement.Target target : assign.targets().reversed()) {
      indexes(target.path());
    }
    int callsAfter = calls;
    assign.values().reversed().forEach(this::term);
    sizes(assign.sizes());
    Updates.replacedArgument(assign, binding -> !isChangedSince(binding, callsAfter))
        .filter(element -> mayGiveAway(element.binding()))
        .ifPresent(element -> ofPaths.put(element, Transfer.TAKE));
  }

  private void branch(Statement.If branch) {
    BitSet after = copyOf(live);
    statement(branch.otherwise());
    BitSet beforeOtherwise = live;
    live = after;
    statement(branch.then());
    live.or(beforeOtherwise);
    term(branch.condition());
  }

  private void loop(Statement.Loop loop) {
    BitSet outer = liveAfterLoop;
    liveAfterLoop = copyOf(live);
    live.or(liveAtStart.getOrDefault(loop, live));
    statement(loop.step());
    statement(loop.body());
    if (loop.condition().isPresent()) {
      live.or(liveAfterLoop);
      term(loop.condition().get());
    }
    liveAtStart.put(loop, copyOf(live));
    liveAfterLoop = outer;
  }

  private void term(Term term) {
    switch (term) {
      case Term.Constant _, Term.Real _, Term.Text _, Term.Zero _ -> {}
      case Term.Path path -> {
        ofPaths.put(path, canMove(path) ? Transfer.MOVE : Transfer.SHARE);
        use(path.binding());
        indexes(path);
      }
      case Term.ArrayLiteral literal -> {
        literal.elements().reversed().forEach(this::term);
        sizes(literal.sizes());
      }
      case Term.FunctionLiteral literal -> capture(literal.routine(), Transfer.SHARE);
      case Term.Async block -> capture(block.routine(), Transfer.LEND);
      case Term.Element element -> {
        term(element.index().value());
        term(element.array());
      }
      case Term.Unary unary -> term(unary.operand());
      case Term.Binary binary -> {
        term(binary.right());
        term(binary.left());
      }
      case Term.Call call -> call(call);
      case Term.BuiltinCall call -> term(call.argument());
    }
  }

  private void capture(Routine inner, Transfer ifLive) {
    // The running instance is copied with all its state, so none of that may be moved away.
    captures.of(inner).stream().filter(this::isSelf).forEach(this::use);
    for (Binding binding : captures.of(inner)) {
      ofCaptures.put(new Capture(inner, binding), canMove(binding) ? Transfer.MOVE : ifLive);
      use(binding);
    }
  }

  private void call(Term.Call call) {
    int before = calls++;
    if (call.callee() instanceof Term.Path callee) {
      use(callee.binding());
      latestCallOf.put(callee.binding(), calls);
      latestRecursion = isSelf(callee.binding()) ? calls : latestRecursion;
      arguments(call.arguments(), before);
      indexes(callee);
    } else {
      arguments(call.arguments(), before);
      term(call.callee());
    }
  }

  /**
   * A variable that is an argument is in use until the call ends. So in {@code a = put(a, len(a))}
   * it can still be moved, and in {@code f(a, g(a))} it cannot be moved into {@code g}.
   *
   * @param callsAfter how many calls there are after this one
   */
  private void arguments(List<Term> arguments, int callsAfter) {
    Set<Binding> movable = new HashSet<>();
    for (Term argument : arguments) {
      if (argument instanceof Term.Path path && path.type().isCompound()) {
        if (canMove(path)) {
          movable.add(path.binding());
        } else {
          movable.remove(path.binding());
        }
        use(path.binding());
      }
    }
    for (Term argument : arguments.reversed()) {
      if (argument instanceof Term.Path path && path.type().isCompound()) {
        Transfer unchanged = movable.contains(path.binding()) ? Transfer.MOVE : Transfer.LEND;
        ofPaths.put(path, isChangedSince(path.binding(), callsAfter) ? Transfer.SHARE : unchanged);
        indexes(path);
      } else {
        term(argument);
      }
    }
  }

  private boolean isChangedSince(Binding binding, int moment) {
    boolean isState = captures.of(routine).contains(binding) && captures.changes(routine, binding);
    return latestCallOf.getOrDefault(binding, 0) > moment || (isState && latestRecursion > moment);
  }

  private void indexes(Term.Path path) {
    for (Term.Index index : path.indexes().reversed()) {
      term(index.value());
    }
  }

  private void sizes(List<Term.Size> sizes) {
    for (Term.Size size : sizes.reversed()) {
      size.stated().ifPresent(stated -> term(stated.value()));
    }
  }

  private boolean canMove(Term.Path path) {
    return path.indexes().isEmpty() && canMove(path.binding());
  }

  private boolean canMove(Binding binding) {
    return mayGiveAway(binding) && !live.get(numberOf(binding));
  }

  /** An instance without state is never copied, so what it has captured is not its to give. */
  private boolean mayGiveAway(Binding binding) {
    boolean isOwn =
        binding.belongsTo(routine)
            || (captures.of(routine).contains(binding)
                && (routine.kind() == Routine.Kind.BLOCK || captures.hasState(routine)));
    return moves && binding.type().isCompound() && isOwn && !isSelf(binding);
  }

  private void use(Binding binding) {
    if (isSelf(binding)) {
      live.or(state);
    } else {
      setLive(binding, true);
    }
  }

  private void setLive(Binding binding, boolean isLive) {
    if (binding.type().isCompound()) {
      live.set(numberOf(binding), isLive);
    }
  }

  private boolean isSelf(Binding binding) {
    return binding.isSelfOf(routine);
  }

  private int numberOf(Binding binding) {
    return numbers.computeIfAbsent(binding, _ -> numbers.size());
  }

  private static BitSet copyOf(BitSet variables) {
    return (BitSet) variables.clone();
  }
}

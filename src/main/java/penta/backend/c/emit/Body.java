package penta.backend.c.emit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.backend.c.emit.Instruction.Define;
import penta.backend.c.emit.Instruction.Jump;
import penta.backend.c.emit.Instruction.JumpIf;
import penta.backend.c.emit.Instruction.Leave;
import penta.backend.c.emit.Instruction.Line;
import penta.backend.c.emit.Instruction.Mark;
import penta.backend.c.emit.Instruction.Perform;
import penta.backend.c.emit.Instruction.Select;
import penta.backend.c.emit.Term.Cell;
import penta.backend.c.emit.Term.Collecting;
import penta.backend.c.emit.Term.Site;
import penta.ir.Type;
import penta.source.Span;

/**
 * The instructions of a function as they are being written, and what holds at their end. That
 * decides where the frame is linked and where the collector is polled, so a path that neither calls
 * nor allocates pays for neither. What cannot be reached is not written.
 */
final class Body {
  private static final int NOT_ALLOCATED = -1;

  private final boolean isForDebugger;
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private int labelCount;
  private @Nullable Span line;
  private @Nullable Span latestSpan;
  private @Nullable Span lastStatement;

  /** Null where no path leads. */
  private @Nullable State state = new State(false, NOT_ALLOCATED);

  /**
   * @param isLinked whether the frame has been linked on every path
   * @param allocatedAt the latest instruction, on any path, that allocated with no poll since
   */
  private record State(boolean isLinked, int allocatedAt) {
    State merge(@Nullable State other) {
      return other == null
          ? this
          : new State(isLinked && other.isLinked, Math.max(allocatedAt, other.allocatedAt));
    }
  }

  /** A place further down that can be jumped to. */
  final class Target {
    private final int label = labelCount++;
    private final @Nullable Span ownLine = line;
    private @Nullable State arriving;
    private int jumps;
  }

  Body(boolean isForDebugger) {
    this.isForDebugger = isForDebugger;
  }

  List<Instruction> instructions() {
    return instructions;
  }

  List<Cell> cells() {
    return cells;
  }

  Cell newCell(Type type, @Nullable String name) {
    return register(new Cell(cells.size(), type, type.isReference(), name));
  }

  /** Makes a cell that only carries a value from the ends of branches to where they meet. */
  Cell newCarrier(Type type) {
    return register(new Cell(cells.size(), type, false, null));
  }

  private Cell register(Cell cell) {
    cells.add(cell);
    return cell;
  }

  void add(Instruction instruction) {
    if (state != null) {
      instructions.add(instruction);
    }
  }

  /** Adds the start or end of a scope, which must pair up even where no path leads. */
  void addBracket(Instruction bracket) {
    instructions.add(bracket);
  }

  void perform(Term statement) {
    add(new Perform(statement));
  }

  /** Evaluates a term now, and returns a cell that holds its value. */
  Cell keep(Type type, Term value) {
    Cell cell = newCell(type, null);
    add(new Define(cell, value));
    return cell;
  }

  void leave(Term statement) {
    add(new Leave(statement));
    state = null;
  }

  // Control

  Target newTarget() {
    return new Target();
  }

  void jump(Target target) {
    add(new Jump(arriveAt(target)));
    state = null;
  }

  void jumpIf(Term condition, Target target) {
    add(new JumpIf(condition, arriveAt(target)));
  }

  void select(Term key, List<Integer> keys, List<Target> arms) {
    add(new Select(key, keys, arms.stream().map(this::arriveAt).toList()));
  }

  private int arriveAt(Target target) {
    if (state != null) {
      target.arriving = state.merge(target.arriving);
      target.jumps++;
    }
    return target.label;
  }

  void mark(Target target) {
    if (target.arriving == null) {
      return;
    }
    state = target.arriving.merge(state);
    if (instructions.getLast() instanceof Jump(int label) && label == target.label) {
      instructions.removeLast();
      target.jumps--;
    }
    if (target.jumps > 0) {
      instructions.add(new Mark(target.label));
      moveTo(target.ownLine);
    }
  }

  /** Writes a loop around what {@code round} writes. A round that allocates ends in a poll. */
  void loop(Runnable round) {
    int head = labelCount++;
    int start = instructions.size();
    Span headLine = line;
    add(new Mark(head));
    round.run();
    moveTo(headLine);
    if (state != null && state.allocatedAt() > start) {
      poll();
    }
    add(new Jump(head));
    state = null;
  }

  // Calls and allocation

  /** Returns the {@code Place} of an operation that can fail. */
  Term place(@Nullable Span span) {
    moveTo(span);
    return Term.of("PT_AT($, $)", caller(), new Site(span, Collecting.NEVER));
  }

  /** Returns the first argument of a call: this function's frame. */
  Term frame(@Nullable Span span, Collecting collecting) {
    moveTo(span);
    if (state != null && !state.isLinked()) {
      perform(Term.of("pt_link(&F.head, Caller)"));
      state = new State(true, state.allocatedAt());
    }
    return Term.of("PT_FROM($)", new Site(span, collecting));
  }

  /** Once the frame holds the caller, no register need. */
  Term caller() {
    return Term.of(state != null && state.isLinked() ? "F.head.caller" : "Caller");
  }

  void noteAllocation(@Nullable Span span) {
    latestSpan = span != null ? span : latestSpan;
    if (state != null) {
      state = new State(state.isLinked(), instructions.size());
    }
  }

  boolean owesPoll() {
    return state != null && state.allocatedAt() != NOT_ALLOCATED;
  }

  /** If memory runs out here, the error points at the latest operation. */
  void poll() {
    perform(Term.of("PT_POLL($, $)", caller(), new Site(latestSpan, Collecting.MAYBE)));
    if (state != null) {
      state = new State(state.isLinked(), NOT_ALLOCATED);
    }
  }

  /** Says that the function returns from the branches of the statement that is being written. */
  void noteLastStatement() {
    lastStatement = lastStatement != null ? lastStatement : line;
  }

  /** All returns share the function's last instructions, so those must not be in one branch. */
  void end() {
    if (isForDebugger && lastStatement != null) {
      instructions.add(new Line(lastStatement));
    }
  }

  /** Says where in the source the next instructions are. */
  void moveTo(@Nullable Span span) {
    if (span != null) {
      latestSpan = span;
      line = span;
      if (isForDebugger) {
        add(new Line(span));
      }
    }
  }
}

package penta.backend.c.emit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.backend.c.emit.Instruction.Assign;
import penta.backend.c.emit.Instruction.Close;
import penta.backend.c.emit.Instruction.Define;
import penta.backend.c.emit.Instruction.Jump;
import penta.backend.c.emit.Instruction.JumpIf;
import penta.backend.c.emit.Instruction.Leave;
import penta.backend.c.emit.Instruction.Line;
import penta.backend.c.emit.Instruction.Mark;
import penta.backend.c.emit.Instruction.Open;
import penta.backend.c.emit.Instruction.Perform;
import penta.backend.c.emit.Instruction.Select;
import penta.backend.c.emit.Term.Cell;
import penta.backend.c.emit.Term.Collecting;
import penta.backend.c.emit.Term.Site;

/**
 * Finds the roots of a function: the references that it reads after objects may have moved. They
 * live in its frame, where the collector updates them. All other cells are plain C variables.
 *
 * <p>Roots take their slots as on a stack, so a site need only say how many are in use. A dead root
 * below a live one stays in use, and the collector keeps it valid.
 */
final class Roots {
  private static final int NONE = -1;

  /** When the parameters are defined: before every instruction, and before any collection. */
  private static final int AT_ENTRY = -1;

  private final FlatFunction function;
  private final List<Instruction> instructions;

  // For each cell, by its number.
  private final int[] definedAt;
  private final int[] lastUsedAt;
  private final boolean[] isRoot;
  private final int[] slots;

  /** For each label, the latest instruction that may have collected on any path to it. */
  private final Map<Integer, Integer> collectedBefore = new HashMap<>();

  private final Map<Integer, Integer> marks = new HashMap<>();
  private final int[] slotsInUse;
  private int slotCount;
  private int collectedAt;
  private boolean hasChanged;

  Roots(FlatFunction function) {
    this.function = function;
    instructions = function.instructions();
    int cellCount = function.cells().size();
    definedAt = filled(cellCount, AT_ENTRY);
    lastUsedAt = filled(cellCount, AT_ENTRY);
    slots = filled(cellCount, NONE);
    isRoot = new boolean[cellCount];
    slotsInUse = new int[instructions.size()];
    do {
      findRoots();
    } while (hasChanged);
    keepThroughLoops();
    assignSlots();
  }

  int slotCount() {
    return slotCount;
  }

  boolean isRoot(Cell cell) {
    return slots[cell.number()] != NONE;
  }

  int slotOf(Cell root) {
    return slots[root.number()];
  }

  /** Returns how many slots the collector must see during an instruction. */
  int slotsInUse(int instruction) {
    return slotsInUse[instruction];
  }

  /** Goes through the instructions once. What it learns of a loop shows the next time. */
  private void findRoots() {
    hasChanged = false;
    collectedAt = NONE;
    for (int i = 0; i < instructions.size(); i++) {
      visit(instructions.get(i), i);
    }
    function.parameters().forEach(parameter -> keepIfNamed(parameter, instructions.size()));
  }

  private void visit(Instruction instruction, int now) {
    switch (instruction) {
      case Define(Cell cell, Term value) -> {
        read(value, now);
        definedAt[cell.number()] = cell.name() == null ? now : definedAt[cell.number()];
      }
      case Assign(Cell cell, Term value) -> {
        read(value, now);
        lastUsedAt[cell.number()] = now;
      }
      case Perform(Term statement) -> read(statement, now);
      case Leave(Term statement) -> {
        read(statement, now);
        collectedAt = NONE;
      }
      case Mark(int label) -> {
        marks.put(label, now);
        collectedAt = Math.max(collectedAt, collectedBefore.getOrDefault(label, NONE));
      }
      case Jump(int label) -> {
        goTo(label, now);
        collectedAt = NONE;
      }
      case JumpIf(Term condition, int label) -> {
        read(condition, now);
        goTo(label, now);
      }
      case Select(Term key, _, List<Integer> labels) -> {
        read(key, now);
        labels.forEach(label -> goTo(label, now));
      }
      case Open(List<Cell> cells) -> cells.forEach(cell -> definedAt[cell.number()] = now);
      case Close(List<Cell> cells) -> cells.forEach(cell -> keepIfNamed(cell, now));
      case Line _ -> {}
    }
  }

  private void read(Term term, int now) {
    int before = collectedAt;
    term.leaves(
        leaf -> {
          if (leaf instanceof Cell cell) {
            lastUsedAt[cell.number()] = now;
            isRoot[cell.number()] |= cell.isReference() && before > definedAt[cell.number()];
          } else if (leaf instanceof Site site && site.collecting() != Collecting.NEVER) {
            collectedAt = now;
          }
        });
  }

  /** A debugger may read a named cell anywhere in its scope. */
  private void keepIfNamed(Cell cell, int end) {
    if (cell.name() != null) {
      isRoot[cell.number()] = true;
      lastUsedAt[cell.number()] = end;
    }
  }

  /** Seen from the next round of a loop, a collection in it happened at the loop's head. */
  private void goTo(int label, int now) {
    int mark = marks.getOrDefault(label, now);
    int arriving = Math.min(collectedAt, Math.min(mark, now));
    if (arriving > collectedBefore.getOrDefault(label, NONE)) {
      collectedBefore.put(label, arriving);
      hasChanged |= mark < now;
    }
  }

  /** A root that is defined before a loop and used in it is needed until the loop's end. */
  private void keepThroughLoops() {
    List<Cell> roots = function.cells().stream().filter(cell -> isRoot[cell.number()]).toList();
    for (int end = 0; end < instructions.size(); end++) {
      if (instructions.get(end) instanceof Jump(int label)) {
        int head = marks.getOrDefault(label, end);
        for (int i = 0; head < end && i < roots.size(); i++) {
          int root = roots.get(i).number();
          if (definedAt[root] < head && lastUsedAt[root] > head) {
            lastUsedAt[root] = Math.max(lastUsedAt[root], end);
          }
        }
      }
    }
  }

  private void assignSlots() {
    Deque<Cell> inUse = new ArrayDeque<>();
    function.parameters().forEach(parameter -> push(parameter, inUse));
    for (int i = 0; i < instructions.size(); i++) {
      while (!inUse.isEmpty() && lastUsedAt[inUse.element().number()] <= i) {
        inUse.pop();
      }
      slotsInUse[i] = inUse.size();
      switch (instructions.get(i)) {
        case Define(Cell cell, _) when cell.name() == null -> push(cell, inUse);
        case Open(List<Cell> cells) -> cells.forEach(cell -> push(cell, inUse));
        default -> {}
      }
    }
  }

  private void push(Cell cell, Deque<Cell> inUse) {
    if (isRoot[cell.number()]) {
      slots[cell.number()] = inUse.size();
      inUse.push(cell);
      slotCount = Math.max(slotCount, inUse.size());
    }
  }

  private static int[] filled(int length, int value) {
    int[] array = new int[length];
    Arrays.fill(array, value);
    return array;
  }
}

package penta.backend.c.emit;

import java.util.List;
import penta.backend.c.emit.Term.Cell;
import penta.source.Span;

/**
 * One statement of a flattened function. At most one of its sites may collect, and that only after
 * all its cells have been read.
 */
sealed interface Instruction {
  /** Gives a cell its first value. This comes before every other mention of it, on every path. */
  record Define(Cell cell, Term value) implements Instruction {}

  record Assign(Cell cell, Term value) implements Instruction {}

  /** A statement after which the next one runs. */
  record Perform(Term statement) implements Instruction {}

  /** A statement after which the function does not go on: a return, or a failure. */
  record Leave(Term statement) implements Instruction {}

  record Mark(int label) implements Instruction {}

  /** Only this can go backwards, which it does at the end of a loop. */
  record Jump(int label) implements Instruction {}

  record JumpIf(Term condition, int label) implements Instruction {}

  /** Goes on with the next instruction if no key matches. */
  record Select(Term key, List<Integer> keys, List<Integer> labels) implements Instruction {}

  /** For a debugger: what follows belongs to the line on which the span starts. */
  record Line(Span span) implements Instruction {}

  /** For a debugger: starts the scope of named cells. */
  record Open(List<Cell> cells) implements Instruction {}

  record Close(List<Cell> cells) implements Instruction {}
}

package penta.backend.c.emit;

import java.util.List;
import penta.backend.c.emit.Term.Cell;
import penta.ir.Symbol;

/**
 * A function as a list of instructions.
 *
 * @param cells all its cells in the order of their numbers, starting with the parameters
 * @param captured for a debugger, the names of the variables that came from the code around it
 */
record FlatFunction(
    Symbol symbol, List<Cell> cells, List<Instruction> instructions, List<String> captured) {

  List<Cell> parameters() {
    return cells.subList(0, symbol.parameters().size());
  }
}

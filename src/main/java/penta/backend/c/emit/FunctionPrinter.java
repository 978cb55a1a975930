package penta.backend.c.emit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
import penta.backend.c.emit.Term.Composite;
import penta.backend.c.emit.Term.Site;
import penta.ir.Type;

/**
 * Spells one flattened function.
 *
 * <p>For a debugger, a named cell is a C variable of that name, and its root holds its address. The
 * code goes through the root, so it does not matter which names hide which. The temporaries are
 * then out of sight in the frame.
 */
final class FunctionPrinter {
  /** The time that C compilers take to optimise a function grows faster than its length. */
  private static final int MOST_INSTRUCTIONS_TO_OPTIMISE = 3000;

  private final FlatFunction function;
  private final UnitContext unit;
  private final Roots roots;
  private final Listing out;
  private final Set<Integer> usedLabels = new HashSet<>();
  private final int[] temporaryNumbers;
  private int temporaryCount;
  private int current;

  private FunctionPrinter(FlatFunction function, UnitContext unit, Listing out) {
    this.function = function;
    this.unit = unit;
    this.roots = new Roots(function);
    this.out = out;
    temporaryNumbers = new int[function.cells().size()];
    for (Cell cell : function.cells()) {
      temporaryNumbers[cell.number()] = isTemporary(cell) ? temporaryCount++ : 0;
    }
  }

  static void print(FlatFunction function, UnitContext unit, Listing out) {
    new FunctionPrinter(function, unit, out).print();
  }

  private void print() {
    List<Instruction> instructions = function.instructions();
    out.startFunction();
    for (Instruction instruction : instructions.reversed()) {
      switch (instruction) {
        case Line line -> out.moveTo(line.span());
        case Jump jump -> usedLabels.add(jump.label());
        case JumpIf jump -> usedLabels.add(jump.label());
        case Select select -> usedLabels.addAll(select.labels());
        default -> {}
      }
    }
    header();
    declarations();
    for (current = 0; current < instructions.size(); current++) {
      instruction(instructions.get(current));
    }
    out.endFunction();
  }

  private void header() {
    StringBuilder header = new StringBuilder("static ");
    if (function.instructions().size() > MOST_INSTRUCTIONS_TO_OPTIMISE && !unit.isForDebugger()) {
      header.append("PT_PLAIN ");
    }
    header.append(Literals.type(function.symbol().result())).append(' ');
    header.append(unit.names().of(function.symbol())).append("(PT_SPARE Frame *Caller");
    for (Cell parameter : function.parameters()) {
      header.append(", PT_SPARE ").append(Literals.type(parameter.type()));
      header.append(' ').append(variableOf(parameter));
    }
    out.line(header.append(") {").toString());
  }

  private void declarations() {
    StringBuilder frame = new StringBuilder("PT_SPARE struct { Frame head;");
    if (roots.slotCount() > 0) {
      frame.append(" Root roots[").append(roots.slotCount()).append("];");
    }
    if (unit.isForDebugger() && temporaryCount > 0) {
      frame.append(" int64_t temporaries[").append(temporaryCount).append("];");
    }
    out.line(frame.append(" } F;").toString());
    if (!function.captured().isEmpty()) {
      String names = Literals.text(String.join(" ", function.captured()));
      // Static, since a breakpoint can come before the function's first instruction.
      out.line("static const char *const Captured __attribute__((used)) = " + names + ";");
    }
    if (!unit.isForDebugger()) {
      declareTemporaries();
    }
    function.parameters().stream().filter(roots::isRoot).forEach(this::enterRoot);
  }

  private void declareTemporaries() {
    for (Type type : function.cells().stream().map(Cell::type).distinct().toList()) {
      List<String> variables = new ArrayList<>();
      for (Cell cell : function.cells()) {
        if (cell.type().equals(type) && type.hasValue() && isTemporary(cell)) {
          variables.add(variableOf(cell));
        }
      }
      if (!variables.isEmpty()) {
        out.line("PT_SPARE " + Literals.type(type) + " " + String.join(", ", variables) + ";");
      }
    }
  }

  private boolean isTemporary(Cell cell) {
    return cell.number() >= function.parameters().size() && !roots.isRoot(cell);
  }

  private void enterRoot(Cell cell) {
    String value = cell.name() == null ? variableOf(cell) : "PT_ADDRESS_OF(" + cell.name() + ")";
    out.line(rootOf(cell) + " = " + value + ";");
  }

  private void instruction(Instruction instruction) {
    switch (instruction) {
      case Define(Cell cell, Term value) -> statement(Term.of("$ = $", cell, value));
      case Assign(Cell cell, Term value) -> {
        if (!value.equals(cell)) {
          statement(Term.of("$ = $", cell, value));
        }
      }
      case Perform(Term statement) -> statement(statement);
      case Leave(Term statement) -> statement(statement);
      case Mark(int label) -> {
        if (usedLabels.contains(label)) {
          out.line("L" + label + ":;");
        }
      }
      case Jump(int label) -> out.line("goto L" + label + ";");
      case JumpIf(Term condition, int label) ->
          statement(Term.of("if ($) goto L" + label, condition));
      case Select select -> select(select);
      case Line line -> out.moveTo(line.span());
      case Open(List<Cell> cells) -> open(cells);
      case Close _ -> out.line("}");
    }
  }

  private void select(Select select) {
    out.line(spell(Term.of("switch ($) {", select.key())));
    for (int i = 0; i < select.keys().size(); i++) {
      String key = Literals.integer(Type.Basic.INT32, select.keys().get(i));
      out.line("case " + key + ": goto L" + select.labels().get(i) + ";");
    }
    out.line("}");
  }

  private void open(List<Cell> cells) {
    out.line("{");
    for (Cell cell : cells) {
      out.line("Value " + cell.name() + " = PT_BOX(0);");
      enterRoot(cell);
    }
  }

  private void statement(Term term) {
    out.line(spell(term) + ";");
  }

  private String spell(Term term) {
    StringBuilder text = new StringBuilder();
    spell(term, text);
    return text.toString();
  }

  private void spell(Term term, StringBuilder text) {
    switch (term) {
      case Cell cell -> text.append(accessOf(cell));
      case Site(var span, Collecting collecting) -> {
        int slots = collecting == Collecting.MAYBE ? roots.slotsInUse(current) : 0;
        text.append(unit.sites().numberOf(function.symbol().name(), span, slots));
      }
      case Composite(String template, List<Term> operands, _) -> {
        int copied = 0;
        for (Term operand : operands) {
          int hole = template.indexOf(Term.HOLE, copied);
          text.append(template, copied, hole);
          spell(operand, text);
          copied = hole + 1;
        }
        text.append(template, copied, template.length());
      }
    }
  }

  private String accessOf(Cell cell) {
    if (roots.isRoot(cell)) {
      return cell.name() == null ? rootOf(cell) : "PT_VARIABLE(" + rootOf(cell) + ")";
    }
    return unit.isForDebugger() && isTemporary(cell)
        ? "F.temporaries[" + temporaryNumbers[cell.number()] + "]"
        : variableOf(cell);
  }

  private String rootOf(Cell cell) {
    return "F.roots[" + roots.slotOf(cell) + "]";
  }

  private String variableOf(Cell cell) {
    if (cell.name() != null) {
      return cell.name();
    }
    // A debugger shows the parameter that CallChains adds, so it had better say what it is.
    boolean isLast = cell.number() == function.parameters().size() - 1;
    return isLast && cell.type() == Type.Basic.INT32 ? "Chain" : "V" + cell.number();
  }
}

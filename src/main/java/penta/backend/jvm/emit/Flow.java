package penta.backend.jvm.emit;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.SwitchCase;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the jumps of one method, and knows whether the next instruction can be reached. Dead code
 * makes no jumps, so that no label has to stand past the last live instruction.
 */
final class Flow {
  /** A table is chosen over a search while at least one of so many of its entries is used. */
  private static final long SPARSEST_TABLE = 2;

  private final CodeBuilder code;
  private boolean reachable = true;

  /** A place to jump to. */
  static final class Target {
    private final java.lang.classfile.Label label;
    private boolean used;

    private Target(java.lang.classfile.Label label) {
      this.label = label;
    }

    private java.lang.classfile.Label use() {
      used = true;
      return label;
    }
  }

  Flow(CodeBuilder code) {
    this.code = code;
  }

  boolean isReachable() {
    return reachable;
  }

  Target newTarget() {
    return new Target(code.newLabel());
  }

  void place(Target target) {
    code.labelBinding(target.label);
    reachable |= target.used;
  }

  void jump(Target target) {
    branch(Opcode.GOTO, target);
    reachable = false;
  }

  void branch(Opcode opcode, Target target) {
    if (reachable) {
      code.branch(opcode, target.use());
    }
  }

  /** Jumps by the {@code int} on the stack to the arm with that key. The keys ascend. */
  void select(List<Integer> keys, List<Target> arms, Target otherwise) {
    if (!reachable) {
      return;
    }
    List<SwitchCase> cases = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      cases.add(SwitchCase.of(keys.get(i), arms.get(i).use()));
    }
    if (!keys.isEmpty() && (long) keys.getLast() - keys.getFirst() < SPARSEST_TABLE * keys.size()) {
      code.tableswitch(otherwise.use(), cases);
    } else {
      code.lookupswitch(otherwise.use(), cases);
    }
    reachable = false;
  }

  void returnValue(TypeKind kind) {
    if (reachable) {
      code.return_(kind);
    }
    reachable = false;
  }

  /** Tells the JVM's verifier that the call just written does not return. */
  void neverReturns() {
    if (reachable) {
      code.aconst_null().athrow();
    }
    reachable = false;
  }
}

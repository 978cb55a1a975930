package penta.backend.jvm.prepare;

import penta.ir.Function;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.Binary;
import penta.ir.Node.Block;
import penta.ir.Node.Compare;
import penta.ir.Node.Convert;
import penta.ir.Node.Declare;
import penta.ir.Node.GetElement;
import penta.ir.Node.If;
import penta.ir.Node.Length;
import penta.ir.Node.Load;
import penta.ir.Node.NewArray;
import penta.ir.Node.NewRecord;
import penta.ir.Node.Not;
import penta.ir.Node.Null;
import penta.ir.Node.Sequence;
import penta.ir.Node.SetElement;
import penta.ir.Node.Store;
import penta.ir.Node.Switch;
import penta.ir.Node.Wrap;
import penta.ir.Trees;
import penta.ir.Variable.Local;

/** Estimates the bytes of bytecode that nodes become. It errs on the high side. */
final class CodeSize {
  /** An instruction with a constant-pool or branch operand. */
  private static final int INSTRUCTION = 3;

  private static final int LOCAL_ACCESS = 2;

  /** Loading an array and an index, the access itself, and a cast or conversion. */
  private static final int STORAGE_ACCESS = 10;

  /** A comparison, a branch, and the two constants that make its outcome a value. */
  private static final int TEST = 9;

  private static final int SWITCH_HEADER = 16;
  private static final int SWITCH_ARM = 12;
  private static final int ARRAY_ELEMENT = 5;

  /** The most that a node adds to a tree, with its own entry in its parent's table. */
  private static final int LARGEST_NODE = SWITCH_HEADER + SWITCH_ARM;

  private int size;

  private CodeSize() {}

  static boolean isAtMost(Function function, int limit) {
    return function.contents().nodes() <= limit / LARGEST_NODE || ofTree(function.body()) <= limit;
  }

  /** Returns the size of a whole tree whose locals stay in the JVM's own slots. */
  static int ofTree(Node node) {
    CodeSize total = new CodeSize();
    Trees.walk(node, total::add);
    return total.size;
  }

  private void add(Node node) {
    size += ofNode(node, LOCAL_ACCESS);
  }

  /** Returns the size of a node without its children, if its locals may move to a storage. */
  static int ofNodeToBeSplit(Node node) {
    return ofNode(node, STORAGE_ACCESS);
  }

  private static int ofNode(Node node, int variableAccess) {
    return switch (node) {
      case Load(Local _), Store(Local _, _), Declare _ -> variableAccess;
      case Binary _, Convert _, GetElement _, SetElement _, Length _, Null _ -> 1;
      case Compare _, Not _ -> TEST;
      case Wrap _, If _, NewRecord _, NewArray _ -> 2 * INSTRUCTION + 1;
      case Switch choice -> SWITCH_HEADER + SWITCH_ARM * choice.arms().size();
      case ArrayOf array -> 2 * INSTRUCTION + ARRAY_ELEMENT * array.elements().size();
      case Sequence _, Block _ -> 1;
      default -> INSTRUCTION + 1;
    };
  }
}

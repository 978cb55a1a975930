package penta.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import penta.ir.Node.Box;
import penta.ir.Node.Call;
import penta.ir.Node.CallClosure;
import penta.ir.Node.Loop;
import penta.ir.Node.NewClosure;
import penta.ir.Node.NewRecord;

/**
 * What one walk finds in the body of a function. Most passes look for a few nodes only, and learn
 * here that a function has none, at less cost than by walking it again.
 */
public final class Contents {
  private final List<Node> calls = new ArrayList<>();
  private final List<NewClosure> closures = new ArrayList<>();
  private final List<NewRecord> records = new ArrayList<>();
  private int nodes;
  private boolean hasLoops;
  private boolean hasBoxes;

  private Contents() {}

  static Contents of(Node body) {
    Contents contents = new Contents();
    Trees.walk(body, contents::add);
    return contents;
  }

  private void add(Node node) {
    nodes++;
    switch (node) {
      case Call _, CallClosure _ -> calls.add(node);
      case NewClosure closure -> closures.add(closure);
      case NewRecord record -> records.add(record);
      case Loop _ -> hasLoops = true;
      case Box _ -> hasBoxes = true;
      default -> {}
    }
  }

  /** Returns the calls of functions and of closures, but not of primitives. */
  public List<Node> calls() {
    return calls;
  }

  public boolean anyCall(Predicate<Node> test) {
    return Trees.anyOf(calls, test);
  }

  public List<NewClosure> closures() {
    return closures;
  }

  public List<NewRecord> records() {
    return records;
  }

  public int nodes() {
    return nodes;
  }

  public boolean hasLoops() {
    return hasLoops;
  }

  public boolean hasBoxes() {
    return hasBoxes;
  }
}

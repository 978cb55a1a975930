package penta.backend.jvm.prepare;

import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.NEVER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Label;
import penta.ir.Linkage;
import penta.ir.Node;
import penta.ir.Node.Block;
import penta.ir.Node.Break;
import penta.ir.Node.Call;
import penta.ir.Node.Declare;
import penta.ir.Node.Load;
import penta.ir.Node.Switch;
import penta.ir.Symbol;
import penta.ir.Trees;
import penta.ir.Type;
import penta.ir.Variable;
import penta.ir.Variable.Local;

/**
 * Moves parts of one function into functions of their own.
 *
 * <p>A local that several pieces use moves to a {@link Storage}, which the function makes on entry
 * and passes to each piece. A piece that can break out to a label of its caller returns a number
 * that says how it ended, and leaves the value in the storage.
 */
final class Pieces {
  private final Function function;
  private final List<Local> arrays = Storage.newArrayLocals();
  private final Storage storage = new Storage(Ir.loads(arrays));
  private final Map<Type, Storage.Slot> outcomeSlots = new HashMap<>();
  private final List<Function> pieces = new ArrayList<>();

  Pieces(Function function) {
    this.function = function;
  }

  /** Makes a piece of {@code node}, and returns the code that takes its place. */
  Node cut(Node node) {
    List<Label> exits = exitsOf(node);
    if (exits.isEmpty()) {
      return callOfNewPiece(node);
    }
    Label done = new Label("piece", INT32);
    List<Node> outcomes = new ArrayList<>();
    Node body = node;
    if (node.type() != NEVER) {
      body = leave(body, done, outcomes.size());
      outcomes.add(outcome(node.type()));
    }
    for (Label exit : exits) {
      body = leave(new Block(exit, body), done, outcomes.size());
      outcomes.add(new Break(exit, outcome(exit.type())));
    }
    List<Integer> codes = new ArrayList<>();
    for (int code = 1; code < outcomes.size(); code++) {
      codes.add(code);
    }
    Node call = callOfNewPiece(new Block(done, body));
    return Ir.sequence(new Switch(call, codes, Trees.rest(outcomes)), outcomes.getFirst());
  }

  private Node callOfNewPiece(Node body) {
    String name = function.symbol().name();
    Symbol symbol = new Symbol(name, Ir.typesOf(arrays), body.type(), Linkage.INTERNAL);
    pieces.add(new Function(symbol, arrays, body));
    return new Call(symbol, Ir.loads(arrays), false, null);
  }

  /** Runs {@code node}, saves its value, and ends the piece with {@code code}. */
  private Node leave(Node node, Label done, int code) {
    Node end = new Break(done, Ir.int32(code));
    if (!node.type().hasValue()) {
      return Ir.sequence(node, end);
    }
    Local value = new Local("outcome", node.type());
    return Ir.sequence(new Declare(value, node), slotFor(node.type()).store(new Load(value)), end);
  }

  private Node outcome(Type type) {
    return type.hasValue() ? slotFor(type).load() : Ir.NOTHING;
  }

  private Storage.Slot slotFor(Type type) {
    return outcomeSlots.computeIfAbsent(type, storage::allocate);
  }

  private static List<Label> exitsOf(Node node) {
    Set<Label> inside = new HashSet<>();
    Set<Label> exits = new LinkedHashSet<>();
    Trees.walk(
        node,
        part -> {
          if (part instanceof Block block) {
            inside.add(block.label());
          } else if (part instanceof Break exit && !inside.contains(exit.label())) {
            exits.add(exit.label());
          }
        });
    return List.copyOf(exits);
  }

  /** Returns the function, with {@code body} for what is left of it, and all its pieces. */
  List<Function> finish(Node body) {
    Map<Variable, Storage.Slot> slots = allocateSharedLocals(function.withBody(body));
    List<Node> entry = storage.declare(arrays);
    for (Local parameter : function.parameters()) {
      Storage.Slot slot = slots.get(parameter);
      if (slot != null) {
        entry.add(slot.store(new Load(parameter)));
      }
    }
    entry.add(Storage.relocate(function.withBody(body), slots).body());
    List<Function> all = new ArrayList<>();
    all.add(function.withBody(Ir.sequence(entry)));
    pieces.forEach(piece -> all.add(Storage.relocate(piece, slots)));
    return all;
  }

  private Map<Variable, Storage.Slot> allocateSharedLocals(Function remainder) {
    Map<Local, Symbol> firstUsers = new HashMap<>();
    remainder.parameters().forEach(parameter -> firstUsers.put(parameter, remainder.symbol()));
    Map<Variable, Storage.Slot> slots = new HashMap<>();
    for (Function user : Trees.prepend(remainder, pieces)) {
      Trees.walk(
          user.body(),
          node -> {
            if (Storage.variableOf(node) instanceof Local local
                && !arrays.contains(local)
                && firstUsers.computeIfAbsent(local, _ -> user.symbol()) != user.symbol()) {
              slots.computeIfAbsent(local, _ -> storage.allocate(local.type()));
            }
          });
    }
    return slots;
  }
}

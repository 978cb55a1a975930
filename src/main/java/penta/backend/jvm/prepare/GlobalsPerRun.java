package penta.backend.jvm.prepare;

import static penta.ir.Type.Basic.INT32;
import static penta.ir.Type.Basic.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.Once;
import penta.ir.Node.TextConstant;
import penta.ir.Primitive;
import penta.ir.Type;
import penta.ir.Unit;
import penta.ir.Variable;
import penta.ir.Variable.Global;
import penta.runtime.SharedGlobals;

/** Moves the globals of a shared unit into arrays that each run has for itself. */
final class GlobalsPerRun {
  private static final Type TABLE = new Type.Opaque(SharedGlobals.class);
  private static final Primitive TABLE_OF =
      Primitive.pure(SharedGlobals.class, "of", TABLE, TEXT, INT32);
  private static final List<String> ACCESSORS = List.of("references", "integers", "doubles");

  private GlobalsPerRun() {}

  static Unit run(Unit unit) {
    Node count = Ir.int32(unit.globals().size());
    Node table = new Once(Ir.call(TABLE_OF, null, new TextConstant(unit.name()), count));
    List<Node> arrays = new ArrayList<>();
    for (Type type : Storage.ARRAY_TYPES) {
      String accessor = ACCESSORS.get(arrays.size());
      arrays.add(Ir.call(Primitive.pure(SharedGlobals.class, accessor, type, TABLE), null, table));
    }
    Storage storage = new Storage(arrays);
    Map<Variable, Storage.Slot> slots = new HashMap<>();
    for (Global global : unit.globals()) {

      slots.put(global, storage.allocate(global.type()));
    }
    return new Unit(unit.name(), List.of(), unit.functions())
        .mapFunctions(function -> Storage.relocate(function, slots));
  }
}

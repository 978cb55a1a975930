package penta.lang.funk.lower;

import static penta.ir.Type.Basic.DYNAMIC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Node.ArrayOf;
import penta.ir.Node.CallPrimitive;
import penta.ir.Node.Cast;
import penta.ir.Node.Null;
import penta.ir.Primitive;
import penta.ir.Steps;
import penta.ir.Type;
import penta.lang.funk.runtime.Pending;

/** Builds what a variable that may be {@link Pending} needs before each kind of use. */
final class Waiting {
  private static final Type SETTLED = new Type.Opaque(Pending.Settled.class);

  private Waiting() {}

  static void beforeRead(Place place, List<Node> indexes, Steps steps) {
    settle("read", place, indexes, steps);
  }

  static void beforeLength(Place place, List<Node> indexes, Steps steps) {
    settle("reach", place, indexes, steps);
  }

  static void beforeOverwrite(Place place, List<Node> indexes, Steps steps) {
    settle("overwrite", place, indexes, steps);
  }

  /** Takes in the results that have arrived, so that each copy need not do so again. */
  static void beforeCapture(Place place, Steps steps) {
    settle("collect", place, null, steps);
  }

  static void forgetAll(Place place, Steps steps) {
    place.pending().ifPresent(pending -> steps.add(pending.store(new Null(Types.PENDING))));
  }

  /** Makes an element, or the whole variable, wait for a task unless that is null. */
  static void expect(Place place, List<Node> indexes, Node task, Steps steps) {
    Cell pending = place.pending().orElseThrow();
    Node added =
        call(
            "add",
            Types.PENDING,
            List.of(pending.load(), new ArrayOf(Types.NUMBERS, indexes), task));
    steps.add(Ir.when(Types.isSet(task), pending.store(added)));
  }

  private static void settle(String how, Place place, @Nullable List<Node> indexes, Steps steps) {
    if (place.pending().isEmpty()) {
      return;
    }
    Cell pending = place.pending().get();
    Node value = place.value().load();
    List<Node> arguments =
        new ArrayList<>(List.of(pending.load(), new Cast(DYNAMIC, Ir.anyValue(value))));
    if (indexes != null) {
      arguments.add(new ArrayOf(Types.NUMBERS, indexes));
    }
    Steps update = new Steps();
    List<Node> settled = List.of(update.keep("settled", call(how, SETTLED, arguments)));
    update.add(place.value().store(Types.narrow(value.type(), call("valueOf", DYNAMIC, settled))));
    Node updated = update.endWith(pending.store(call("pendingOf", Types.PENDING, settled)));
    steps.add(Ir.when(Types.isSet(pending.load()), updated));
  }

  private static Node call(String name, Type result, List<Node> arguments) {
    Type[] parameters = new Type[arguments.size()];
    Arrays.setAll(parameters, i -> arguments.get(i).type());
    return new CallPrimitive(
        Primitive.of(Pending.class, name, result, parameters), arguments, null);
  }
}

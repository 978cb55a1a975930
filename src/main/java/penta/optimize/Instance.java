package penta.optimize;

import static penta.ir.Type.Basic.DYNAMIC;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penta.ir.Function;
import penta.ir.Label;
import penta.ir.Node.Call;
import penta.ir.Type;
import penta.ir.Variable.Local;

/** A function as it is when called with integers for some parameters, and what follows in it. */
final class Instance {
  private final Function function;
  private final BitSet integerParameters;
  private final Fact result = new Fact();
  private final Map<Object, Fact> places = new HashMap<>();
  private final IdentityHashMap<Call, Instance> targets = new IdentityHashMap<>();

  Instance(Function function, BitSet integerParameters) {
    this.function = function;
    this.integerParameters = integerParameters;
    for (int i = 0; i < function.parameters().size(); i++) {
      if (!integerParameters.get(i)) {
        factOf(function.parameters().get(i)).refute();
      }
    }
    if (function.symbol().result() != DYNAMIC) {
      result.refute();
    }
  }

  Function function() {
    return function;
  }

  /** Tells whether the caller passes this dynamic parameter as an integer. */
  boolean takesInteger(int parameter) {
    return integerParameters.get(parameter);
  }

  Fact result() {
    return result;
  }

  Fact factOf(Local local) {
    return factOf(local, local.type());
  }

  Fact factOf(Label label) {
    return factOf(label, label.type());
  }

  private Fact factOf(Object place, Type type) {
    Fact fact = places.computeIfAbsent(place, _ -> new Fact());
    if (type != DYNAMIC) {
      fact.refute();
    }
    return fact;
  }

  /** Returns the instance that a call in this one goes to, unless the callee is imported. */
  @Nullable Instance targetOf(Call call) {
    return targets.get(call);
  }

  void setTarget(Call call, Instance target) {
    targets.put(call, target);
  }
}

package penta.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The variables that a generator may use at the place where it is writing. */
public final class Variables<S> {
  private final Dice dice;
  private final List<Variable<S>> visible = new ArrayList<>();

  /** A name, and the sort of value that it holds. */
  public record Variable<S>(String name, S sort, boolean isAssignable) {}

  public Variables(Dice dice) {
    this.dice = dice;
  }

  /** Makes a variable visible to the end of the scope, and returns its name. */
  public String add(String name, S sort) {
    visible.add(new Variable<>(name, sort, true));
    return name;
  }

  /** Adds a name that must keep its value, such as the counter that makes a loop end. */
  public String addFixed(String name, S sort) {
    visible.add(new Variable<>(name, sort, false));
    return name;
  }

  /** Writes some text, and forgets the variables that were added meanwhile. */
  public String scope(Supplier<String> text) {
    int outer = visible.size();
    String written = text.get();
    visible.subList(outer, visible.size()).clear();
    return written;
  }

  public List<Variable<S>> all() {
    return List.copyOf(visible);
  }

  public boolean has(S sort) {
    return visible.stream().anyMatch(each -> each.sort().equals(sort));
  }

  /** Picks a variable of a sort, of which there must be one. */
  public String pick(S sort) {
    return dice.pickLate(visible.stream().filter(each -> each.sort().equals(sort)).toList()).name();
  }

  public String pickAssignable(S sort) {
    List<Variable<S>> fitting =
        visible.stream().filter(each -> each.isAssignable() && each.sort().equals(sort)).toList();
    return dice.pickLate(fitting).name();
  }
}

package penta.lang.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The names visible at one point of a walk through nested blocks. Finding a name takes constant
 * time however deep the walk is.
 *
 * @param <T> what a name stands for
 */
public final class Scope<T> {
  private record Binding<T>(T meaning, int depth, Optional<Binding<T>> hidden) {}

  private final Map<String, Binding<T>> visible = new HashMap<>();
  private final List<String> declared = new ArrayList<>();
  private final List<Integer> blockStarts = new ArrayList<>();

  public void enter() {
    blockStarts.add(declared.size());
  }

  /** Forgets the innermost block's names, and uncovers those that they hid. */
  public void exit() {
    int start = blockStarts.removeLast();
    while (declared.size() > start) {
      visible.computeIfPresent(declared.removeLast(), (_, binding) -> binding.hidden.orElse(null));
    }
  }

  /** Gives a name a meaning in the innermost block, and returns the one it already had there. */
  public Optional<T> declare(String name, T meaning) {
    int depth = blockStarts.size();
    Optional<Binding<T>> hidden = Optional.ofNullable(visible.get(name));
    visible.put(name, new Binding<>(meaning, depth, hidden));
    declared.add(name);
    return hidden.filter(binding -> binding.depth == depth).map(Binding::meaning);
  }

  public Optional<T> find(String name) {
    Binding<T> binding = visible.get(name);
    return binding == null ? Optional.empty() : Optional.of(binding.meaning);
  }

  /** Returns a view of the visible names, the latest first. */
  public Iterable<String> names() {
    return declared.reversed();
  }
}

package penta.lang.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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

  private final Map<String, T> inherited;

  public Scope() {
    this(Map.of());
  }

  /** Makes a scope inside some names, such as a session's, which any declaration may hide. */
  public Scope(Map<String, T> inherited) {
    this.inherited = inherited;
  }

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
    return Optional.ofNullable(binding == null ? inherited.get(name) : binding.meaning);
  }

  /** Returns what an inherited name means, unless a declaration hides it. */
  public Optional<T> findInherited(String name) {
    return visible.containsKey(name) ? Optional.empty() : find(name);
  }

  /** Returns the visible names that are not inherited. */
  public Map<String, T> own() {
    Map<String, T> own = new LinkedHashMap<>();
    declared.forEach(name -> own.put(name, find(name).orElseThrow()));
    return own;
  }

  /** Returns how many blocks have been entered and not left. */
  public int depth() {
    return blockStarts.size();
  }

  /** Returns a view of the visible names, the latest first. */
  public Iterable<String> names() {
    return inherited.isEmpty()
        ? declared.reversed()
        : () -> Stream.concat(declared.reversed().stream(), inherited.keySet().stream()).iterator();
  }
}

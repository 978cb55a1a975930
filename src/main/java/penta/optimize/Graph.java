package penta.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A directed graph. */
final class Graph<V> {
  private final Map<V, List<V>> successors = new LinkedHashMap<>();

  void addEdge(V from, V to) {
    successors.computeIfAbsent(from, _ -> new ArrayList<>()).add(to);
  }

  /** Numbers the vertices so that two share a number exactly when each can reach the other. */
  Map<V, Integer> stronglyConnectedComponents() {
    Search search = new Search();
    successors.keySet().forEach(search::visit);
    return search.components;
  }

  /** Tarjan's algorithm. A component has the number of its first vertex to be visited. */
  private final class Search {
    private final Map<V, Integer> components = new HashMap<>();
    private final Map<V, Integer> order = new HashMap<>();
    private final Deque<V> open = new ArrayDeque<>();

    /** Returns the earliest vertex still open that {@code vertex} reaches. */
    int visit(V vertex) {
      Integer seen = order.get(vertex);
      if (seen != null) {
        return components.containsKey(vertex) ? Integer.MAX_VALUE : seen;
      }
      int number = order.size();
      order.put(vertex, number);
      open.push(vertex);
      int earliest = number;
      for (V next : successors.getOrDefault(vertex, List.of())) {
        earliest = Math.min(earliest, visit(next));
      }
      if (earliest == number) {
        while (!components.containsKey(vertex)) {
          components.put(open.pop(), number);
        }
      }
      return earliest;
    }
  }
}

package penta.lang.conlanglang.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SequenceTest {
  /** A list, and the elements that it ought to have. */
  private record Twin(Sequence list, List<Object> model) {}

  /** What a fold that is under way sees, and what it saw when it began. */
  private record Traversal(List<Object> slots, List<Object> atStart) {}

  @Property(seed = "1", tries = 200)
  void listsThatShareAColumnNeverDisturbEachOther(@ForAll long seed) {
    Random random = new Random(seed);
    List<Twin> twins = new ArrayList<>(List.of(new Twin(listOf(), new ArrayList<>())));
    List<Traversal> traversals = new ArrayList<>();
    for (int step = 0; step < 150; step++) {
      Twin twin = twins.get(Math.max(0, twins.size() - 1 - random.nextInt(3)));
      int size = twin.model().size();
      int position = List.of(0, size, random.nextInt(size + 1)).get(random.nextInt(3));
      switch (random.nextInt(8)) {
        case 0 -> twins.add(concatenate(twin, twins.get(random.nextInt(twins.size()))));
        case 1 -> traversals.add(new Traversal(slots(twin.list()), List.copyOf(twin.model())));
        case 2, 3 -> remove(twin, position);
        default -> insert(twin, position, step);
      }
    }

    twins.forEach(twin -> assertThat(slots(twin.list())).isEqualTo(twin.model()));
    traversals.forEach(each -> assertThat(each.slots()).isEqualTo(each.atStart()));
  }

  /** Copying the list each time would take hours. */
  @Test
  void growsByConcatenationAtEitherEndInLinearTime() {
    Sequence list = listOf();
    for (int i = 0; i < 1_000_000; i++) {
      list =
          i % 2 == 0
              ? Sequence.concatenate(list, listOf(i))
              : Sequence.concatenate(listOf(i), list);
    }

    assertThat(slots(list).size()).isEqualTo(1_000_000);
    assertThat(slots(list).subList(499_998, 500_002)).containsExactly(3, 1, 0, 2);
  }

  private static Twin concatenate(Twin left, Twin right) {
    List<Object> model = new ArrayList<>(left.model());
    model.addAll(right.model());
    return new Twin(Sequence.concatenate(left.list(), right.list()), model);
  }

  private static void insert(Twin twin, int position, Object element) {
    int slot = Sequence.insert(twin.list(), position);
    ((Object[]) Sequence.column(twin.list()))[slot] = element;
    twin.model().add(position, element);
  }

  private static void remove(Twin twin, int position) {
    if (!twin.model().isEmpty()) {
      Sequence.remove(twin.list(), position);
      twin.model().remove(Math.min(position, twin.model().size() - 1));
    }
  }

  private static Sequence listOf(Object... elements) {
    return Sequence.of(elements, elements.length);
  }

  /** Returns a view of the slots that a fold would read. */
  private static List<Object> slots(Sequence list) {
    int first = Sequence.beginTraversal(list);
    return Arrays.asList((Object[]) Sequence.column(list))
        .subList(first, first + Sequence.size(list));
  }
}

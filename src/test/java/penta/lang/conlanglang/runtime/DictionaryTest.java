package penta.lang.conlanglang.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DictionaryTest {
  /** Phases of mostly adding and mostly removing make the table both grow and shrink. */
  @Property(seed = "1", tries = 100)
  void keepsItsEntriesInTheOrderOfALinkedMap(@ForAll long seed) {
    Random random = new Random(seed);
    Dictionary table = Dictionary.empty(new int[0], new Object[0]);
    Map<Integer, Object> model = new LinkedHashMap<>();
    for (int step = 0; step < 1_500; step++) {
      int key = random.nextInt(100) << 20;
      int found = Dictionary.find(table, key);
      assertThat(found != Dictionary.NONE).isEqualTo(model.containsKey(key));
      if (random.nextInt(10) < (step / 300 % 2 == 0 ? 8 : 1)) {
        int slot = Dictionary.enter(table, key);
        ((Object[]) Dictionary.values(table))[slot] = step;
        model.put(key, step);
      } else if (model.remove(key) != null) {
        Dictionary.remove(table, found);
      }
    }

    assertThat((Object[]) Dictionary.copyValues(table)).containsExactlyElementsOf(model.values());
    assertThat((int[]) Dictionary.copyKeys(Dictionary.sameKeys(table)))
        .containsExactly(model.keySet().stream().mapToInt(Integer::intValue).toArray());
  }
}

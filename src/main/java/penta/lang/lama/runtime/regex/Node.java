package penta.lang.lama.runtime.regex;

import java.util.BitSet;
import java.util.List;

/** A parsed pattern. */
sealed interface Node {
  record OneOf(BitSet bytes) implements Node {}

  record At(Anchor anchor) implements Node {}

  record Sequence(List<Node> parts) implements Node {}

  record Choice(List<Node> alternatives) implements Node {}

  record Repeat(Node body, int fewest, int most) implements Node {
    static final int UNBOUNDED = Integer.MAX_VALUE;
  }

  record Group(int number, Node body) implements Node {}

  record BackReference(int group) implements Node {}
}

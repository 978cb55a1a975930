package penta.lang.langlang.runtime.automaton;

import java.util.IdentityHashMap;

/** Makes again, in another automaton, a language that a program's operators have made. */
final class Copier {
  private final Origin origin;
  private final IdentityHashMap<State, State> copies = new IdentityHashMap<>();

  Copier(Origin origin) {
    this.origin = origin;
  }

  State copy(State state) {
    State copy = copies.get(state);
    if (copy == null) {
      copy = build(state);
      copies.put(state, copy);
    }
    return copy;
  }

  private State build(State state) {
    return switch (state) {
      case Blank _ -> state.accepts ? origin.automaton.emptyWord : origin.automaton.nothing;
      case Word word -> Word.of(origin, word.text, word.start, word.end);
      case Trie listed -> new Operations(origin).listed(copy(listed.words));
      case Union union -> Union.of(origin, copy(union.left), copy(union.right));
      case Intersection both -> Intersection.of(origin, copy(both.left), copy(both.right));
      case Concatenation pair -> Concatenation.of(origin, copy(pair.head), copy(pair.tail));
      case Repetition loop ->
          Repetition.of(origin, copy(loop.head), copy(loop.base), loop.fewest, loop.most);
      case Subset _ -> throw new IllegalArgumentException("no operator makes a subset");
    };
  }

  /** An operator only ever holds the root of a trie, which has all the words of its list. */
  private static WordList copy(WordList words) {
    WordList copy = new WordList(words.text);
    for (int word = WordList.END + 1; word <= words.last; word++) {
      copy.add(words.starts[word], words.ends[word]);
    }
    return copy;
  }
}

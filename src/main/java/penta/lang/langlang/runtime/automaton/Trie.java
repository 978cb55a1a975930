package penta.lang.langlang.runtime.automaton;

/**
 * What is left of some listed words after the letters that they share.
 *
 * <p>Making a node deals its words out by their next letter. That is one step of a radix sort, so a
 * list is sorted only as far as it is looked at.
 */
final class Trie extends State {
  final WordList words;
  private final int depth;

  /** The first word of the chain for each next letter. */
  private final int[] chains;

  private Trie(Origin origin, WordList words, int depth, Deal deal) {
    super(origin, deal.letters, deal.shortest == 0, deal.shortest, deal.longest, /* plain= */ true);
    this.words = words;
    this.depth = depth;
    this.chains = deal.chains;
  }

  /** Returns the language of a chain of words, less the first {@code depth} letters of each. */
  static State of(Origin origin, WordList words, int chain, int depth) {
    if (chain == WordList.END) {
      return origin.automaton.nothing;
    }
    if (words.links[chain] == WordList.END) {
      return Word.of(origin, words.text, words.starts[chain] + depth, words.ends[chain]);
    }
    Deal deal = new Deal();
    for (int word = chain; word != WordList.END; ) {
      word = deal.take(words, word, depth);
    }
    if (deal.letters == Letters.NONE) {
      return origin.automaton.emptyWord;
    }
    origin.chargeState();
    origin.chargeReferences(Letters.COUNT);
    return new Trie(origin, words, depth, deal);
  }

  @Override
  State derive(int letter) {
    return of(origin, words, chains[letter], depth + 1);
  }

  /** Words being dealt out, and what has been seen of them. */
  private static final class Deal {
    final int[] chains = new int[Letters.COUNT];
    int letters = Letters.NONE;
    int shortest = Integer.MAX_VALUE;
    int longest;

    /** Moves a word to the chain of its next letter, and returns the word that came after it. */
    int take(WordList words, int word, int depth) {
      int following = words.links[word];
      int start = words.starts[word] + depth;
      int length = words.ends[word] - start;
      shortest = Math.min(shortest, length);
      longest = Math.max(longest, length);
      if (length > 0) {
        int letter = Letters.of(words.text[start]);
        letters |= Letters.only(letter);
        words.links[word] = chains[letter];
        chains[letter] = word;
      }
      return following;
    }
  }
}

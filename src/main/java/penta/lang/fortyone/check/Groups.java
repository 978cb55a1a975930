package penta.lang.fortyone.check;

import java.util.IdentityHashMap;
import penta.lang.fortyone.syntax.Item;
import penta.lang.fortyone.syntax.Phrase;

/** The meanings of groups. Each is worked out once, however often the phrase around it is read. */
final class Groups {
  private final IdentityHashMap<Item.Group, Term> meanings = new IdentityHashMap<>();

  boolean knows(Item.Group group) {
    return meanings.containsKey(group);
  }

  void learn(Item.Group group, Term meaning) {
    meanings.put(group, meaning);
  }

  Term meaningOf(Item.Group group) {
    return meanings.getOrDefault(group, Term.broken());
  }

  /** Makes a group of a phrase that the program has not put in parentheses. */
  Item.Group around(Phrase phrase, Term meaning) {
    Item.Group group = new Item.Group(phrase, phrase.span());
    learn(group, meaning);
    return group;
  }
}

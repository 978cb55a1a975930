package penta.lang.fortyone.syntax;

import java.util.List;
import penta.source.Span;

/** A run of at least one item, which spells a value, a call or a type. */
public record Phrase(List<Item> items) {
  static Phrase broken(Span span) {
    return new Phrase(List.of(new Item.Broken(span)));
  }

  public Span span() {
    return items.getFirst().span().to(items.getLast().span());
  }

  public int size() {
    return items.size();
  }

  public Item get(int index) {
    return items.get(index);
  }

  /** Returns the items from {@code start} up to, but without, {@code end}. */
  public Phrase slice(int start, int end) {
    return new Phrase(items.subList(start, end));
  }

  /** Tells whether an item, other than one in parentheses, has been reported. */
  public boolean isBroken() {
    for (Item item : items) {
      if (item instanceof Item.Broken) {
        return true;
      }
    }
    return false;
  }
}

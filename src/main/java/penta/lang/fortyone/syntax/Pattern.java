package penta.lang.fortyone.syntax;

import java.util.ArrayList;
import java.util.List;
import penta.source.Span;

/** The name of a function or a structure: words or an operator, with variables for the gaps. */
public record Pattern(List<Item> items, Span span) {
  public List<Item.Reference> variables() {
    List<Item.Reference> variables = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Item.Reference variable) {
        variables.add(variable);
      }
    }
    return variables;
  }

  /** Tells whether there is a word other than a comma. */
  public boolean hasWord() {
    for (Item item : items) {
      if (item instanceof Item.Word && !item.isWord(Item.Word.COMMA)) {
        return true;
      }
    }
    return false;
  }

  public boolean hasOperator() {
    for (Item item : items) {
      if (item instanceof Item.Operator) {
        return true;
      }
    }
    return false;
  }

  /** Spells the pattern with single spaces, and with something in place of each variable. */
  public String filledWith(List<?> fillers) {
    StringBuilder text = new StringBuilder();
    int filled = 0;
    for (Item item : items) {
      if (!text.isEmpty() && !item.isWord(Item.Word.COMMA)) {
        text.append(' ');
      }
      text.append(item instanceof Item.Reference ? fillers.get(filled++) : item.span().text());
    }
    return text.toString();
  }

  @Override
  public String toString() {
    List<String> spellings = new ArrayList<>();
    for (Item.Reference variable : variables()) {
      spellings.add(variable.span().text());
    }
    return filledWith(spellings);
  }
}

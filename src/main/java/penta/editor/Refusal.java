package penta.editor;

import penta.index.Entity;

/** Says why something that the user has asked for is not done. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String reason) {
    super(reason, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
  }

  static Refusal toRename(Entity entity, String reason) {
    return new Refusal("cannot rename `" + entity.name() + "`: " + reason);
  }
}

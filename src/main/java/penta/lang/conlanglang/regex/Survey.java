package penta.lang.conlanglang.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outlook of every place in one subject.
 *
 * <p>Only one block of them is held at a time, with a checkpoint for each block from which it can
 * be worked out again. Going through a long subject from its start thus reads it twice, in little
 * memory.
 */
final class Survey {
  private static final int BLOCK_BYTES = 256;
  private static final int NO_BLOCK = -1;

  private final Outlooks outlooks;
  private final @Nullable Outlook[] held = new Outlook[BLOCK_BYTES];
  private int heldBlock = NO_BLOCK;
  private byte[] subject = {};

  /** From the last block backwards, as far as the subject has been read. */
  private final List<Checkpoint> checkpoints = new ArrayList<>();

  /** The first place that is not before the end of a block, or the end of the subject. */
  private record Checkpoint(int offset, Outlook outlook) {}

  Survey(Outlooks outlooks) {
    this.outlooks = outlooks;
  }

  /** Turns to a subject. Asking about the same one again and again does not read it again. */
  void turnTo(byte[] newSubject) {
    if (newSubject != subject) {
      subject = newSubject;
      heldBlock = NO_BLOCK;
      checkpoints.clear();
      checkpoints.add(new Checkpoint(subject.length, outlooks.atEnd(subject)));
    }
  }

  /** Returns the outlook at an offset from 0 to the length, or null if it is inside a character. */
  @Nullable Outlook at(int offset) {
    int block = offset / BLOCK_BYTES;
    while (heldBlock != block) {
      hold(Math.max(block, lastBlock() + 1 - checkpoints.size()));
    }
    return held[offset % BLOCK_BYTES];
  }

  private int lastBlock() {
    return subject.length / BLOCK_BYTES;
  }

  private void hold(int block) {
    Checkpoint checkpoint = checkpoints.get(lastBlock() - block);
    int blockStart = block * BLOCK_BYTES;
    int offset = checkpoint.offset();
    Outlook outlook = checkpoint.outlook();
    Arrays.fill(held, 0, Math.min(offset - blockStart, BLOCK_BYTES), null);
    if (offset - blockStart < BLOCK_BYTES) {
      held[offset - blockStart] = outlook;
    }
    while (offset > blockStart) {
      int character = Utf8.before(subject, offset);
      if (offset - Utf8.width(character) < blockStart) {
        break;
      }
      offset -= Utf8.width(character);
      outlook = outlooks.at(subject, offset, character, outlook);
      held[offset - blockStart] = outlook;
    }
    heldBlock = block;
    if (block > 0 && lastBlock() - block == checkpoints.size() - 1) {
      checkpoints.add(new Checkpoint(offset, outlook));
    }
  }
}

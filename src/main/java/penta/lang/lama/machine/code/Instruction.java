package penta.lang.lama.machine.code;

import java.util.List;
import penta.lang.lama.check.BinaryOperator;

/**
 * One instruction of the stack machine. The comments give its name in a listing, and the top of the
 * stack before and after it.
 */
public sealed interface Instruction {
  /** The instructions that have no operand. */
  enum Plain implements Instruction {
    /** {@code reference v -> v}. It is never generated. */
    STI,
    /** {@code container index v -> v}, or {@code reference v -> v}. */
    STA,
    /** {@code v ->}: returns v. */
    END,
    /** The same as {@link #END}. It is never generated. */
    RET,
    /** {@code v ->}. */
    DROP,
    /** {@code v -> v v}. */
    DUP,
    /** {@code x y -> y x}. It is never generated. */
    SWAP,
    /** {@code container index -> v}. */
    ELEM,
    /** {@code PATT (StrCmp)}: {@code v string -> truth}. */
    SAME_STRING
  }

  /** {@code PATT}: {@code v -> truth}, by the kind of v. */
  enum Test implements Instruction {
    STRING,
    ARRAY,
    SEXP,
    BOXED,
    UNBOXED,
    CLOSURE
  }

  /** {@code BINOP}: {@code x y -> result}. The operator is neither {@code :} nor {@code =}. */
  record Binop(BinaryOperator operator) implements Instruction {}

  /** {@code CONST}: {@code -> n}. */
  record Const(long value) implements Instruction {}

  /** {@code STRING}: {@code -> string}, a new one each time. Each character is one byte. */
  record MakeString(String bytes) implements Instruction {}

  /** {@code SEXP}: {@code fields -> sexp}. */
  record MakeSexp(String tag, int size) implements Instruction {}

  /** {@code CALL (".array")}: {@code elements -> array}. */
  record MakeArray(int size) implements Instruction {}

  /** {@code CLOSURE}: {@code -> closure}, with copies of what the places now hold. */
  record MakeClosure(Callee function, List<Place> captures) implements Instruction {}

  /** {@code TAG}: {@code v -> truth}. */
  record IsSexp(String tag, int size) implements Instruction {}

  /** {@code ARRAY}: {@code v -> truth}. */
  record IsArray(int size) implements Instruction {}

  /** {@code LD}: {@code -> v}. */
  record Load(Place place) implements Instruction {}

  /** {@code LDA}: {@code -> reference}. */
  record LoadAddress(Place place) implements Instruction {}

  /** {@code ST}: {@code v -> v}. */
  record Store(Place place) implements Instruction {}

  /** {@code JMP}. */
  record Jump(String label) implements Instruction {}

  /** {@code CJMP}: {@code v ->}. */
  record JumpIf(boolean zero, String label) implements Instruction {}

  /** {@code CALL}: {@code arguments -> result}. */
  record Call(Callee function, int arguments, boolean tail) implements Instruction {}

  /** {@code CALLC}: {@code closure arguments -> result}. */
  record CallClosure(int arguments, boolean tail) implements Instruction {}

  /**
   * {@code FAIL}: {@code v ->}, and stops, because no branch matched.
   *
   * @param wanted whether the {@code case} had to yield a value
   */
  record Fail(int line, int column, boolean wanted) implements Instruction {}

  /** {@code BEGIN}, which starts a function. */
  record Begin(String label, int arguments, int locals, boolean captures, Legend legend)
      implements Instruction {}

  /** {@code LINE}, which does nothing. */
  record Line(int number) implements Instruction {}

  /** Names the instruction that follows. */
  record Label(Kind kind, String name) implements Instruction {
    /** What a label is for. */
    public enum Kind {
      /** A jump's target. */
      LABEL,
      /** A target that only a later, backward jump reaches. */
      FLABEL,
      /** The start or end of a scope. */
      SLABEL
    }
  }

  /**
   * What the original machine lacks, and ours needs in order to do just what compiled code does.
   * Neither a listing nor bytecode holds these, and the code is complete without them.
   */
  sealed interface Unlisted extends Instruction {}

  /** Sets the locals of a scope to 0, whatever an earlier scope left in their slots. */
  record Clear(int first, int count) implements Unlisted {}

  /**
   * {@code container index -> reference}. The reference knows its own place in the source, which an
   * {@code STA} that several branches lead to does not.
   */
  record ElementAddress() implements Unlisted {}
}

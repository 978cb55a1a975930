package penta.ir;

import java.util.List;

/** The type of a value in the IR. */
public sealed interface Type permits Type.Basic, Type.Array, Type.Closure, Type.Opaque, RecordType {
  /** The types that are not made of others. */
  enum Basic implements Type {
    /** No value: the type of a statement. */
    VOID,
    /** The type of a node that never finishes, because it fails or leaves by a {@code Break}. */
    NEVER,
    BOOL,
    /** A signed byte. It can be stored, compared and converted, but has no arithmetic. */
    BYTE,
    INT32,
    INT64,
    DOUBLE,
    /** An immutable string of UTF-16 code units. */
    TEXT,
    /** A closure that takes and gives dynamic values, and checks their number when it is called. */
    FUNCTION,
    /** A boxed {@code INT64}, or a value of any reference type. */
    DYNAMIC
  }

  /** A reference to a mutable array of fixed length. */
  record Array(Type element) implements Type {}

  /**
   * A reference to a closure whose signature is known.
   *
   * @param base the class that its object extends, where a runtime may keep state of its own
   */
  record Closure(Signature signature, Class<? extends penta.runtime.Closure> base) implements Type {
    public Closure(Signature signature) {
      this(signature, penta.runtime.Closure.class);
    }
  }

  /** A reference to an object of the runtime, which only primitives look into. */
  record Opaque(Class<?> runtimeClass) implements Type {}

  /** What a function takes and gives. */
  record Signature(List<Type> parameters, Type result) {}

  default boolean isInteger() {
    return this == Basic.BYTE || this == Basic.INT32 || this == Basic.INT64;
  }

  default boolean isReference() {
    return !(this instanceof Basic)
        || this == Basic.TEXT
        || this == Basic.FUNCTION
        || this == Basic.DYNAMIC;
  }

  /** Tells whether a node of this type leaves a value behind. */
  default boolean hasValue() {
    return this != Basic.VOID && this != Basic.NEVER;
  }

  /** Tells whether a node of this type may stand where {@code wanted} is expected. */
  default boolean fits(Type wanted) {
    return equals(wanted) || this == Basic.NEVER || (wanted == Basic.DYNAMIC && isReference());
  }
}

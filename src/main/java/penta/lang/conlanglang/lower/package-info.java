/**
 * Turns a checked ConLangLang program into the IR.
 *
 * <p>Ints, floats and bools stay unboxed everywhere, also in collections. Every fold and map
 * becomes a loop, with the body of a function literal inside it. A function that has a name is
 * called directly, and only gets a closure if it captures something or is used as a value.
 *
 * <p>May import {@code penta.view}, {@code penta.source}, {@code penta.ir}, and the syntax, the
 * checker and the runtime beside it.
 */
@NullMarked
package penta.lang.conlanglang.lower;

import org.jspecify.annotations.NullMarked;

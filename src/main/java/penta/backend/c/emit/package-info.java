/**
 * Writes a unit as C.
 *
 * <p>{@link Flattener} turns a function's tree into a list of instructions, {@link Roots} finds the
 * references that the collector must see, and {@link FunctionPrinter} spells the result. The
 * runtime's headers, {@code frame.h} and {@code heap.h} above all, explain what that code does.
 *
 * <p>Nothing of a program reaches the C text but through {@link Names} and {@link Literals}.
 */
@NullMarked
package penta.backend.c.emit;

import org.jspecify.annotations.NullMarked;

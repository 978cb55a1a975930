/**
 * Compiles the IR to C, and that to a native executable.
 *
 * <p>{@code emit} writes one C file for each unit, and {@code toolchain} runs the C compiler and
 * keeps what it made. The part of the runtime that knows no language (values, frames, the
 * collector, failures) is in C, in the resources of this package. A language adds its primitives as
 * a {@link penta.ir.NativeRuntime}.
 *
 * <p>It compiles the IR of a dynamic language: integers of up to 63 bits, dynamic arrays and
 * functions, but no doubles, typed closures or records other than a closure's.
 *
 * <p>May import {@code penta.ir}, {@code penta.runtime}, {@code penta.diagnostic} and {@code
 * penta.source}. Knows no language.
 */
@NullMarked
package penta.backend.c;

import org.jspecify.annotations.NullMarked;

/**
 * Lama's values and its unit {@code Std}, as static methods for compiled code to call.
 *
 * <p>An integer is an {@link penta.runtime.Int}, a string a {@code byte[]}, an array exactly an
 * {@code Object[]}, an S-expression a {@link penta.lang.lama.runtime.Sexp}, a function a {@link
 * penta.runtime.Closure}, and anything else a {@link penta.lang.lama.runtime.Handle}. No value is
 * null. All that a run can change is in its {@link penta.lang.lama.runtime.Session}.
 *
 * <p>May import {@code penta.view}, {@code penta.runtime} and {@code penta.source}. Knows nothing
 * of the compiler.
 */
@NullMarked
package penta.lang.lama.runtime;

import org.jspecify.annotations.NullMarked;

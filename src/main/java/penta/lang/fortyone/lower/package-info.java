/**
 * Translates a checked 41++ program into the IR.
 *
 * <p>A value is one or two IR values, its <em>parts</em>. A number is two, a {@code long} and a
 * decimal that is null while the {@code long} suffices, so it is two locals, parameters or fields.
 * A function returns the {@code long} and leaves the decimal in a global. Each structure type gets
 * a record of its own, and functions that print and compare it.
 *
 * <p>May import {@code penta.view}, {@code penta.lang.fortyone.check}, {@code
 * penta.lang.fortyone.runtime}, {@code penta.ir} and {@code penta.source}. Reports no errors.
 */
@NullMarked
package penta.lang.fortyone.lower;

import org.jspecify.annotations.NullMarked;

/**
 * Values of a running program as a debugger shows them: a line of text, and parts to open.
 *
 * <p>A language says how its values look by a {@link penta.view.Presenter}. Making a view never
 * changes the value, never fails, and ends even if the value is cyclic or infinite.
 *
 * <p>May import {@code penta.source}.
 */
@NullMarked
package penta.view;

import org.jspecify.annotations.NullMarked;

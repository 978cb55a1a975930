/**
 * Works out what each phrase of a 41++ program means, and checks types, scopes and exits.
 *
 * <p>A phrase is looked up by its {@linkplain penta.lang.fortyone.check.Shape shape}, in one step,
 * so the time does not depend on how many functions there are. Searching, for the closest function
 * or for missing parentheses, is left to the explaining of errors, and is rationed there.
 *
 * <p>May import {@code penta.lang.fortyone.syntax}, {@code penta.lang.support}, {@code
 * penta.diagnostic} and {@code penta.source}. Knows nothing of the IR.
 */
@NullMarked
package penta.lang.fortyone.check;

import org.jspecify.annotations.NullMarked;

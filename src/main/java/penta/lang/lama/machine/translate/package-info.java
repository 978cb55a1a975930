/**
 * Translates a checked unit to the code of the stack machine. The instructions and their order are
 * those of the original compiler, because course exercises count them; nothing is optimised.
 *
 * <p>May import {@code penta.source}, and Lama's {@code check}, {@code unit} and {@code
 * machine.code}.
 */
@NullMarked
package penta.lang.lama.machine.translate;

import org.jspecify.annotations.NullMarked;

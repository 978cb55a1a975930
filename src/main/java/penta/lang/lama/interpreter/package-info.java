/**
 * The source-level interpreter of {@code lamac -i}, and the dump of the tree that it runs. {@link
 * penta.lang.lama.interpreter.Meanings} is the place to start reading.
 *
 * <p>May import {@code penta.runtime}, and Lama's front end, {@code runtime} and {@code engine}.
 * Knows nothing of the stack machine.
 */
@NullMarked
package penta.lang.lama.interpreter;

import org.jspecify.annotations.NullMarked;

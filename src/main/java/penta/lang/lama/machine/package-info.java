/**
 * The stack machine of {@code lamac -s} and of bytecode files. {@link
 * penta.lang.lama.machine.Processor} is the place to start reading.
 *
 * <p>May import {@code penta.runtime}, Lama's front end, {@code runtime} and {@code engine}, and
 * the packages below this one. Knows nothing of the interpreter.
 */
@NullMarked
package penta.lang.lama.machine;

import org.jspecify.annotations.NullMarked;

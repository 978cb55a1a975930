/**
 * Passes from IR to IR that make up for what the JVM lacks or limits: tail calls, long parameter
 * lists and long methods. {@link penta.backend.jvm.prepare.Preparation} lists them in order.
 *
 * <p>May import {@code penta.ir} and {@code penta.runtime}. Writes no bytecode.
 */
@NullMarked
package penta.backend.jvm.prepare;

import org.jspecify.annotations.NullMarked;

/**
 * Writes the class files of a prepared unit, with the JDK's class-file API.
 *
 * <p>A function is a static method, a global a static field, and a record or closure a class of its
 * own. The line number of an instruction is the number of a {@link penta.backend.jvm.emit.Site}.
 *
 * <p>May import {@code penta.ir}, {@code penta.runtime} and {@code penta.source}.
 */
@NullMarked
package penta.backend.jvm.emit;

import org.jspecify.annotations.NullMarked;

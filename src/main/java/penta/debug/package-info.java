/**
 * Stops a running program at the statements of its source, and reads its calls and variables.
 *
 * <p>A front end leaves {@link penta.ir.Node.Note}s in the IR. {@link penta.debug.Instrumentation}
 * turns them into calls of {@link penta.debug.Probes}, which keep a stack of frames on the heap,
 * and a {@link penta.debug.Debugger} decides at each statement whether to go on. None of this is
 * loaded for a program that is not being debugged.
 *
 * <p>May import {@code penta.source}, {@code penta.runtime}, {@code penta.ir} and {@code
 * penta.view}. Knows no language and no protocol.
 */
@NullMarked
package penta.debug;

import org.jspecify.annotations.NullMarked;

/**
 * What running programs share, whatever their language: the console, failures, boxed integers,
 * closures, tail calls, and the limits on a run with the means to stop it.
 *
 * <p>All that one run can change hangs off its {@link penta.runtime.Execution}, so many programs
 * can run in one JVM. Only {@link penta.runtime.StopSignal} and {@link penta.runtime.MemoryAudit}
 * span runs, as the compiled code and the heap that they deal with do.
 *
 * <p>May import {@code penta.source}. Knows nothing of the compiler.
 */
@NullMarked
package penta.runtime;

import org.jspecify.annotations.NullMarked;

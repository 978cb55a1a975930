/**
 * What running programs share, whatever their language: the console, failures, boxed integers,
 * closures and tail calls.
 *
 * <p>Nothing here is global to the process. All that one run can change hangs off its {@link
 * penta.runtime.Execution}, so many programs can run in one JVM.
 *
 * <p>May import {@code penta.source}. Knows nothing of the compiler.
 */
@NullMarked
package penta.runtime;

import org.jspecify.annotations.NullMarked;

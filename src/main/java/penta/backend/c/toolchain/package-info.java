/**
 * Runs a C compiler, and keeps its object files for later builds.
 *
 * <p>May import {@code penta.files}.
 */
@NullMarked
package penta.backend.c.toolchain;

import org.jspecify.annotations.NullMarked;

/**
 * What compiled Tiny programs call. It goes into the jars that {@code penta build} makes.
 *
 * <p>May import {@code penta.runtime}. Knows nothing of trees or the IR.
 */
@NullMarked
package penta.lang.tiny.runtime;

import org.jspecify.annotations.NullMarked;

/**
 * Resolves the names of a Funk syntax tree, checks its types and reports what is wrong with it.
 *
 * <p>The result is a smaller tree of {@link penta.lang.funk.check.Term}s and {@link
 * penta.lang.funk.check.Statement}s. That of a program with errors must not be lowered.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic}, {@code penta.lang.support} and
 * Funk's {@code syntax}.
 */
@NullMarked
package penta.lang.funk.check;

import org.jspecify.annotations.NullMarked;

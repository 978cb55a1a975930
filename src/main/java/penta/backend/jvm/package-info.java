/**
 * Compiles the IR to JVM classes and runs them.
 *
 * <p>{@code prepare} rewrites a unit until it fits the JVM, {@code emit} writes its class files,
 * and this package loads them and turns a failure's stack trace back into a diagnostic.
 *
 * <p>May import {@code penta.ir}, {@code penta.runtime}, {@code penta.diagnostic} and {@code
 * penta.source}. Knows no language.
 */
@NullMarked
package penta.backend.jvm;

import org.jspecify.annotations.NullMarked;

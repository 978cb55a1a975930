/**
 * The intermediate representation that all languages lower to and all back ends read.
 *
 * <p>It is a typed tree of {@link penta.ir.Node}s with structured control flow. Whatever is
 * particular to a language is a call to a {@link penta.ir.Primitive} of that language's runtime.
 * {@link penta.ir.Verifier} states the rules that every tree keeps, and {@link penta.ir.Ir} is the
 * convenient way to build one.
 *
 * <p>May import {@code penta.source}, {@code penta.view}, and {@code penta.runtime} to name its
 * primitives. Knows no language and no back end.
 */
@NullMarked
package penta.ir;

import org.jspecify.annotations.NullMarked;

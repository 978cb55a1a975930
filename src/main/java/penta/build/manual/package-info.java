/**
 * Makes the manual pages and shell completions of the packages, from the commands' own grammars.
 *
 * <p>May import {@code penta.cli}, {@code penta.lamac}, {@code penta.pipeline} and picocli.
 */
@NullMarked
package penta.build.manual;

import org.jspecify.annotations.NullMarked;

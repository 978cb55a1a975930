/**
 * The Debug Adapter Protocol, spoken to an editor on behalf of {@code penta.debug}.
 *
 * <p>Requests are answered one at a time, on one thread. The program runs on another, and events
 * come from both.
 *
 * <p>May import {@code penta.debug}, {@code penta.pipeline} and what they expose, {@code
 * penta.files}, and LSP4J. Knows no language.
 */
@NullMarked
package penta.dap;

import org.jspecify.annotations.NullMarked;

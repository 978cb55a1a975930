/**
 * The way from a source to a running program: check, lower, optimise, compile, run.
 *
 * <p>This is the only package that sees the languages, the optimiser and the back ends together.
 * Tools go through it. It never touches the process's own streams, and never exits.
 */
@NullMarked
package penta.pipeline;

import org.jspecify.annotations.NullMarked;

/**
 * {@code penta repl}: reads entries, runs each in one {@link penta.pipeline.Session}, and reports.
 *
 * <p>{@link penta.repl.Repl} is the loop. Its entries come from a {@link penta.repl.Dialogue}: a
 * pipe, or a terminal with editing, history, completion and highlighting. Only the latter loads
 * JLine.
 *
 * <p>May import {@code penta.pipeline} and what that exposes, {@code penta.editor}, {@code
 * penta.files}, and JLine. Knows no language.
 */
@NullMarked
package penta.repl;

import org.jspecify.annotations.NullMarked;

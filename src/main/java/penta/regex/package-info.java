/**
 * Regular expressions as trees, and the parts of their syntax that all dialects share.
 *
 * <p>A character here is just a number, so a language may match bytes or code points.
 *
 * <p>Imports no other package of the project.
 */
@NullMarked
package penta.regex;

import org.jspecify.annotations.NullMarked;

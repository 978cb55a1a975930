/**
 * Source texts and places in them.
 *
 * <p>Bytes become text here and nowhere else, so every language reads the same encodings and line
 * ends, and every position means the same thing.
 *
 * <p>Imports no other package of the project.
 */
@NullMarked
package penta.source;

import org.jspecify.annotations.NullMarked;

/**
 * Separate compilation of Lama: interface files, object files, and putting a program together from
 * them. {@code docs/file-formats.md} describes the files.
 *
 * <p>An object file holds its unit's source, and linking checks that source again. So a call across
 * units always knows the function that it will really reach, and no release depends on the code
 * that another has generated.
 *
 * <p>Reads files and writes none. May import Lama's front end, {@code penta.source}, {@code
 * penta.diagnostic} and {@code penta.files}.
 */
@NullMarked
package penta.lamac.link;

import org.jspecify.annotations.NullMarked;

/**
 * The stack machine's code as files: the listing of {@code lamac -ds}, and bytecode. {@code
 * docs/bytecode.md} describes both.
 *
 * <p>May import {@code penta.source}, {@code penta.diagnostic}, {@code penta.lang.support}, and
 * Lama's {@code check}, {@code library}, {@code unit} and {@code machine.code}. Opens no files.
 */
@NullMarked
package penta.lang.lama.machine.format;

import org.jspecify.annotations.NullMarked;

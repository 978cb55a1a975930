/**
 * The values of a running ConLangLang program, and the primitives that work on them.
 *
 * <p>Lists and dictionaries keep their contents in <em>columns</em>: arrays of {@code int}, {@code
 * double} or {@code Object}. The primitives decide which slot of a column is meant, and compiled
 * code, which knows the type, reads or writes it. So numbers are never boxed.
 *
 * <p>May import {@code penta.source}, {@code penta.runtime}, {@code penta.regex} and the regex
 * engine beside it. Knows nothing of the compiler.
 */
@NullMarked
package penta.lang.conlanglang.runtime;

import org.jspecify.annotations.NullMarked;

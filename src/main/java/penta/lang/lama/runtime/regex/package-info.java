/**
 * Lama's regular expressions: anchored, longest-match, over bytes.
 *
 * <p>A pattern is parsed to a tree and compiled to a nondeterministic automaton, whose
 * deterministic twin is built as matching needs it. A match so takes time in proportion to the
 * bytes that it reads. Only patterns with back-references, which no automaton can match, are
 * searched instead.
 *
 * <p>May import {@code penta.regex}.
 */
@NullMarked
package penta.lang.lama.runtime.regex;

import org.jspecify.annotations.NullMarked;

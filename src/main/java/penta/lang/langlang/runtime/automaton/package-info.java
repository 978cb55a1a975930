/**
 * Regular languages as automata that are built while they are walked.
 *
 * <p>A {@link penta.lang.langlang.runtime.automaton.State} is a regular expression, and stands for
 * the words that lead from it to acceptance. The state after a letter is the expression's
 * Brzozowski derivative: the words that start with that letter, less the letter. It is worked out
 * when it is first asked for, and kept. Equal expressions are one object, so loops close and every
 * automaton is finite. An operator therefore takes constant time, and printing pays only for the
 * states on the way to the words it prints.
 *
 * <p>May import {@code penta.runtime}. Knows nothing of programs, input or output.
 */
@NullMarked
package penta.lang.langlang.runtime.automaton;

import org.jspecify.annotations.NullMarked;

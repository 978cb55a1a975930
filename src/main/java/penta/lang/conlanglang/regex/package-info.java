/**
 * ConLangLang's regexes: POSIX extended syntax, leftmost-longest matches over UTF-8 characters, and
 * every pass of a group.
 *
 * <p>The subject is read <em>backwards</em> first. That tells, for each place in it and each step
 * of the pattern, whether a match can be completed from there, and which steps lead furthest. A
 * walk forwards then takes the right turn at every fork, and never has to come back. So even
 * replacing all matches takes time proportional to the subject, whatever the pattern.
 *
 * <p>May import {@code penta.source} and {@code penta.regex}.
 */
@NullMarked
package penta.lang.conlanglang.regex;

import org.jspecify.annotations.NullMarked;

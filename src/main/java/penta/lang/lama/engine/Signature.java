package penta.lang.lama.engine;

import penta.source.Span;

/**
 * What a function looks like from outside.
 *
 * @param needed counts the parameters up to the last one that the function looks at
 */
public record Signature(String name, int arity, int needed, Span span) {}

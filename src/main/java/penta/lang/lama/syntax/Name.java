package penta.lang.lama.syntax;

import penta.source.Span;

/** An identifier, a tag or an operator's spelling, as it is written at one place. */
public record Name(String text, Span span) {}

package penta.lang.funk.syntax;

import penta.source.Span;

/** An identifier, where it stands. */
public record Name(String text, Span span) {}

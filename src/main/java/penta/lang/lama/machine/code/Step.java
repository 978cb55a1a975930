package penta.lang.lama.machine.code;

import penta.source.Span;

/** An instruction, and the place to name if it fails. */
public record Step(Instruction instruction, Span span) {}

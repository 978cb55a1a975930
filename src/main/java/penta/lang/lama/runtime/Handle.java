package penta.lang.lama.runtime;

/** A value that a program can hold but not look into. */
public sealed interface Handle permits FileHandle, Regexps.Compiled, Intrinsics.Sealed {}

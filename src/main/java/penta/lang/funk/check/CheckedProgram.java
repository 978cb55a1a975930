package penta.lang.funk.check;

import java.util.List;
import java.util.Optional;

/**
 * A program whose names and types are known.
 *
 * @param globals the global functions, then the global variables
 * @param routines every function, literal and block, each before those inside it
 * @param main empty only if the program has errors, or is part of a session
 */
public record CheckedProgram(
    List<Binding> globals, Routine initialisers, List<Routine> routines, Optional<Binding> main) {}

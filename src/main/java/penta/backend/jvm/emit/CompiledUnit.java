package penta.backend.jvm.emit;

import java.util.List;

/** What it takes to load a unit, and to say where it failed. */
public interface CompiledUnit {
  /** Returns the binary names of all the unit's classes. */
  List<String> names();

  /**
   * Returns the classes to initialise before the unit's code runs.
   *
   * <p>HotSpot compiles a recursive function on the way down. If the code for the way back up names
   * a class that is not yet loaded, every frame has to leave compiled code on its own, which takes
   * microseconds each: many seconds for a deep recursion.
   */
  List<String> neededEarly();

  /** Returns the class file that has one of the {@link #names}. */
  byte[] classFile(String name);

  /** Returns the sites that the line numbers of a class stand for, from line 1 on. */
  List<Site> sites(String className);
}

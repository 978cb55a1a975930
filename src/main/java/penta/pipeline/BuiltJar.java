package penta.pipeline;

import java.io.File;
import java.io.IOException;
import penta.backend.jvm.StoredProgram;
import penta.runtime.Polling;

/** Takes a program back out of the jar that {@link Compilation#toJar} has made. */
public final class BuiltJar {
  private BuiltJar() {}

  public static Executable load(File jar) throws IOException {
    StoredProgram stored = StoredProgram.read(jar);
    return new Executable(stored.mainSource(), stored.program(), Polling.OFF);
  }
}

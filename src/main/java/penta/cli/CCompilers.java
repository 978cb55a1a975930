package penta.cli;

import penta.pipeline.NativeCompiler;

/** Finds the C compiler for a command that was asked for a native executable. */
public final class CCompilers {
  private CCompilers() {}

  public static NativeCompiler require(Host host) {
    String which =
        host.variable("CC").map(name -> "the C compiler `" + name + "`").orElse("a C compiler");
    return NativeCompiler.find(host.environment())
        .orElseThrow(
            () ->
                new UsageException(
                    "cannot find " + which, "install gcc or clang, or name a compiler in `CC`"));
  }
}

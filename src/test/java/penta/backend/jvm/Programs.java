package penta.backend.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static penta.ir.Type.Basic.INT64;
import static penta.ir.Type.Basic.VOID;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.ir.Function;
import penta.ir.Ir;
import penta.ir.Node;
import penta.ir.Primitive;
import penta.ir.Program;
import penta.ir.Trees;
import penta.ir.Unit;
import penta.pipeline.Optimization;
import penta.pipeline.Pipeline;
import penta.runtime.Console;
import penta.runtime.Execution;
import penta.source.Source;

/** Runs IR that a test has built by hand, and is the runtime that such IR prints through. */
public final class Programs {
  static final Source SOURCE = Source.of("test", "one\ntwo\nthree\n");

  private Programs() {}

  public static void print(long value) {
    Execution.current().console().writeAscii(value + " ");
  }

  public static void print(double value) {
    Execution.current().console().writeAscii(value + " ");
  }

  public static void print(boolean value) {
    Execution.current().console().writeAscii(value + " ");
  }

  public static void print(String value) {
    Execution.current().console().writeAscii(value + " ");
  }

  static Node print(Node value) {
    Node printable = value.type().isInteger() ? Ir.convert(INT64, value) : value;
    return Ir.call(Primitive.of(Programs.class, "print", VOID, printable.type()), null, printable);
  }

  /** Returns what a program prints, followed by the error that stops it, if any. */
  static String run(Optimization optimization, Node main, Function... others) {
    Function entry = new Function(Program.entry("main"), List.of(), main);
    Unit unit = new Unit("test", List.of(), Trees.prepend(entry, List.of(others)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), out, out, false);
    Optional<Diagnostic> failure =
        Pipeline.adopt(SOURCE, _ -> new Program(List.of(unit)))
            .compile(optimization)
            .run(console, List.of("test"));
    String error = failure.map(each -> each.title() + " at " + each.span()).orElse("");
    return (out.toString(UTF_8) + error).strip();
  }
}

package penta.lamac;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import penta.cli.BuiltProgram;
import penta.cli.Host;
import penta.cli.Reporter;
import penta.cli.UsageException;
import penta.diagnostic.Diagnostics;
import penta.files.FileProblems;
import penta.lamac.link.InterfaceFile;
import penta.lamac.link.Linker;
import penta.lamac.link.Linker.Linked;
import penta.lamac.link.ObjectFile;
import penta.lamac.link.SeparateUnit;
import penta.lamac.link.UnitChecker;
import penta.lang.lama.lower.Lowering;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.UnitInterface;
import penta.pipeline.Compilation;
import penta.pipeline.LargeStack;
import penta.pipeline.Pipeline;
import penta.source.Source;

/** The work on one input file: check it, dump it if asked, and take the mode's own step. */
final class Job {
  private final CommandLine line;
  private final Host host;
  private final Outputs outputs;
  private final Standard standard;
  private final Diagnostics diagnostics = new Diagnostics();
  private final UnitChecker checker;

  Job(CommandLine line, Settings settings, Host host, Outputs outputs) {
    this.line = line;
    this.host = host;
    this.outputs = outputs;
    this.standard = settings.standard();
    this.checker = new UnitChecker(standard, settings.search(), diagnostics);
  }

  /** Returns the exit status. */
  int run() {
    if (line.has(Option.DUMP_SOURCE)) {
      throw new UsageException("`-dsrc` is not supported", "`-dp` dumps the syntax tree");
    }
    Source source = readInput();
    outputs.requireBase();
    switch (line.mode()) {
      case COMPILE -> checkAlone(source).ifPresent(this::writeObject);
      case LINK -> link(source).ifPresent(program -> writeExecutable(source, program));
      default -> throw new UsageException("this mode is not supported");
    }
    new Reporter(host).diagnostics(diagnostics.errors());
    return diagnostics.hasErrors() ? Lamac.FAILURE : Lamac.SUCCESS;
  }

  private Source readInput() {
    Path file = outputs.workingFolder().resolve(outputs.input());
    try {
      return Source.copied(outputs.input(), Optional.of(file), Source.read(file).text());
    } catch (IOException problem) {
      String reason = FileProblems.reason(file, problem);
      throw new UsageException("cannot read `" + outputs.input() + "`: " + reason);
    }
  }

  private Optional<SeparateUnit> checkAlone(Source source) {
    SeparateUnit unit = LargeStack.get(() -> checker.checkAlone(source, outputs.base()));
    return diagnostics.hasErrors() ? Optional.empty() : Optional.of(unit);
  }

  private Optional<Linked> link(Source source) {
    return LargeStack.get(() -> new Linker(checker).link(source, outputs.base()));
  }

  private void writeObject(SeparateUnit unit) {
    ObjectFile object = ObjectFile.of(unit, standard, line.has(Option.DEBUG));
    outputs.writeWithInterface(
        object.exports().toBytes(), () -> outputs.write(".o", object.toBytes()));
  }

  private void writeExecutable(Source source, Linked linked) {
    Compilation compilation =
        Pipeline.adopt(source, notes -> Lowering.lower(linked.program(), standard, notes));
    byte[] executable =
        JvmExecutable.of(compilation.toJar(BuiltProgram.class), System.getProperty("java.home"));
    outputs.writeWithInterface(
        InterfaceFile.of(UnitInterface.of(linked.program().main())).toBytes(),
        () -> outputs.writeExecutable(line.last(Option.OUTPUT), executable));
  }
}

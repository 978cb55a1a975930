package penta.lamac;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import penta.cli.Host;
import penta.cli.Launch;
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
import penta.lang.Interpretation;
import penta.lang.lama.interpreter.Interpreter;
import penta.lang.lama.machine.StackMachine;
import penta.lang.lama.machine.code.UnitCode;
import penta.lang.lama.machine.format.BytecodeWriter;
import penta.lang.lama.machine.translate.Translator;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.LoadedProgram;
import penta.lang.lama.unit.UnitInterface;
import penta.pipeline.Executable;
import penta.pipeline.Interpretations;
import penta.pipeline.LargeStack;
import penta.source.Source;

/** The work on one input file: check it, dump it if asked, and take the mode's own step. */
final class Job {
  private final Settings settings;
  private final CommandLine line;
  private final Host host;
  private final Outputs outputs;
  private final Dumps dumps;
  private final Standard standard;
  private final Diagnostics diagnostics = new Diagnostics();
  private final UnitChecker checker;

  Job(Settings settings, Outputs outputs) {
    this.settings = settings;
    this.line = settings.line();
    this.host = settings.host();
    this.outputs = outputs;
    this.dumps = new Dumps(line, outputs);
    this.standard = settings.standard();
    this.checker = new UnitChecker(standard, settings.search(), diagnostics);
  }

  /** Returns the exit status. */
  int run() {
    if (line.has(Option.DUMP_SOURCE)) {
      throw new UsageException("`-dsrc` is not supported", "`-dp` dumps the syntax tree");
    }
    Source source = readInput();
    if (!line.mode().runsTheProgram() || dumps.areWanted()) {
      outputs.requireBase();
    }
    Optional<Executable> program = takeStep(source);
    if (diagnostics.hasErrors()) {
      new Reporter(host).diagnostics(diagnostics.errors());
      return Lamac.FAILURE;
    }
    return program.isPresent()
        ? Launch.run(program.get(), host, List.of(outputs.input())).code()
        : Lamac.SUCCESS;
  }

  /** Returns the program to run, if the mode has one. */
  private Optional<Executable> takeStep(Source source) {
    switch (line.mode()) {
      case COMPILE -> checkAlone(source).ifPresent(this::writeObject);
      case BYTECODE -> checkAlone(source).ifPresent(this::writeBytecode);
      case LINK -> link(source).ifPresent(this::writeExecutable);
      case INTERPRET -> {
        return prepare(source, Interpreter::prepare);
      }
      case STACK_MACHINE -> {
        return prepare(source, StackMachine::prepare);
      }
    }
    return Optional.empty();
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
    if (diagnostics.hasErrors()) {
      return Optional.empty();
    }
    dumps.write(unit);
    return Optional.of(unit);
  }

  private Optional<Linked> link(Source source) {
    Optional<Linked> linked =
        LargeStack.get(() -> new Linker(checker).link(source, outputs.base()));
    linked.map(Linked::unit).ifPresent(dumps::write);
    return linked;
  }

  private Optional<Executable> prepare(
      Source source, BiFunction<LoadedProgram, Standard, Interpretation> engine) {
    return link(source)
        .map(Linked::program)
        .map(program -> Interpretations.prepare(source, () -> engine.apply(program, standard)));
  }

  private void writeBytecode(SeparateUnit unit) {
    UnitCode code =
        LargeStack.get(() -> Translator.translate(unit.checked(), Translator.Role.PROGRAM));
    BytecodeWriter.write(code, diagnostics).ifPresent(bytes -> outputs.write(".bc", bytes));
  }

  private void writeObject(SeparateUnit unit) {
    ObjectFile object = ObjectFile.of(unit, standard, line.has(Option.DEBUG));
    outputs.writeWithInterface(
        object.exports().toBytes(), () -> outputs.write(".o", object.toBytes()));
  }

  private void writeExecutable(Linked linked) {
    byte[] executable = Executables.build(linked, settings);
    outputs.writeWithInterface(
        InterfaceFile.of(UnitInterface.of(linked.program().main())).toBytes(),
        () -> outputs.writeExecutable(line.last(Option.OUTPUT), executable));
  }
}

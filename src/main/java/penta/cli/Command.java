package penta.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand of {@code penta}. Help, manual pages and completions are made from its grammar. */
interface Command {
  String name();

  /** Describes the command's options and operands. */
  CommandSpec grammar();

  ExitStatus execute(ParseResult parsed, Host host);
}

package penta.fuzz;

import java.io.IOException;
import java.util.List;
import penta.lang.lama.runtime.Standard;

/** Compiles a Lama program against any bytes as the {@code .i} file of its import. */
final class InterfaceFileTarget implements FuzzTarget {
  @Override
  public String name() {
    return "interface-file";
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    return Importer.units().stream().map(unit -> unit.exports().toBytes()).toList();
  }

  @Override
  public void accept(byte[] input) {
    new Importer(input.length % 2 == 0 ? Standard.V1_10 : Standard.V1_30).compileAgainst(input);
  }
}

package penta.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import penta.lamac.link.MalformedFile;
import penta.lamac.link.ObjectFile;

/** Reads any bytes as a {@code .o} file, and links a Lama program with those that pass. */
final class ObjectFileTarget implements FuzzTarget {
  @Override
  public String name() {
    return "object-file";
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    return Importer.units().stream().map(ObjectFile::toBytes).toList();
  }

  @Override
  public void accept(byte[] input) {
    byte[] file = withRightChecksum(input);
    try {
      ObjectFile object = ObjectFile.read(file);
      new Importer(object.standard()).linkWith(object.exports().toBytes(), file);
    } catch (MalformedFile refusal) {
      assertThat(refusal.reason()).isNotBlank();
    }
  }

  /** No fuzzer would ever get past the checksum with which the file ends. */
  private static byte[] withRightChecksum(byte[] input) {
    int end = input.length - Integer.BYTES;
    if (end < 0) {
      return input;
    }
    CRC32 checksum = new CRC32();
    checksum.update(input, 0, end);
    return ByteBuffer.wrap(input.clone()).putInt(end, (int) checksum.getValue()).array();
  }
}

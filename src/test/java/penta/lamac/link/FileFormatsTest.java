package penta.lamac.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import penta.lang.lama.runtime.Standard;
import penta.source.Encoding;
import penta.source.Source;

class FileFormatsTest {
  private static final Path OBJECT = Path.of("src/test/resources/lamac/version-1/Shapes.o");

  @Test
  void interfaceMayBeLaidOutAsTheOriginalReadsIt() throws MalformedFile {
    InterfaceFile loose =
        read("N , \"<=>\",T,\"=\" ;F,i__Infix_606162;\r\n\tI,Std; I,Ostap;I,Std;F,i__Infix_43;");
    assertThat(new String(loose.toBytes(), UTF_8))
        .isEqualTo("I,Std;\nI,Ostap;\nF,i__Infix_606162;\nF,i__Infix_43;\nN,\"<=>\",T,\"==\";\n");
    assertThat(loose.exports().stream().map(InterfaceFile.Export::name))
        .containsExactly("<=>", "i__Infix_43");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          I,Std          | expected `;` on line 1
          X,a;           | expected a record on line 1
          I,list;        | expected the name of a unit on line 1
          F,;            | expected a name on line 1
          L,"",T,"+";    | expected an operator on line 1
          L,"+",T,"+";   | expected an operator that is not built in on line 1
          L,"@",X,"+";   | expected `T`, `A` or `B` on line 1
          L,"@",T,"@@";  | expected a built-in operator, or one of an earlier record, on line 1
          """)
  void malformedInterfaceIsExplained(String text, String reason) {
    assertThatThrownBy(() -> read(text)).hasMessage(reason);
  }

  @Test
  void objectFileIsWrittenAsItIsRead() throws IOException, MalformedFile {
    byte[] bytes = Files.readAllBytes(OBJECT);
    assertThat(ObjectFile.read(bytes).toBytes()).isEqualTo(bytes);
  }

  @Property(tries = 200, seed = "1")
  void objectFileKeepsEveryByteOfItsSource(@ForAll byte[] bytes) throws MalformedFile {
    Source source = Source.copied("A.lama", Optional.empty(), Encoding.decodeUtf8(bytes));
    ObjectFile object =
        new ObjectFile("A", Standard.V1_30, source, read("I,Std;"), List.of(), Map.of());
    assertThat(ObjectFile.read(object.toBytes()).source().text()).isEqualTo(source.text());
  }

  @Test
  void everyCutAndEveryAlteredByteIsNoticed() throws IOException {
    byte[] bytes = Files.readAllBytes(OBJECT);
    for (int i = 0; i < bytes.length; i++) {
      byte[] cut = Arrays.copyOf(bytes, i);
      byte[] altered = bytes.clone();
      altered[i] ^= 1;
      assertThatThrownBy(() -> ObjectFile.read(cut)).isInstanceOf(MalformedFile.class);
      assertThatThrownBy(() -> ObjectFile.read(altered)).isInstanceOf(MalformedFile.class);
    }
  }

  @Test
  void unknownSectionIsSkipped() throws IOException, MalformedFile {
    byte[] bytes = Files.readAllBytes(OBJECT);
    Sections sections = Sections.read(bytes);
    sections.put("code for some machine", new byte[] {1, 2, 3});
    assertThat(ObjectFile.read(sections.toBytes()).toBytes()).isEqualTo(bytes);
  }

  @Test
  void laterVersionIsRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(OBJECT);
    int end = bytes.length - Integer.BYTES;
    ByteBuffer.wrap(bytes).putInt(Sections.MARK_BYTES, 2);
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, end);
    ByteBuffer.wrap(bytes).putInt(end, (int) checksum.getValue());
    assertThatThrownBy(() -> ObjectFile.read(bytes))
        .hasMessage("has format version 2, which needs a later release of Pentaglot");
  }

  private static InterfaceFile read(String text) throws MalformedFile {
    return InterfaceFile.read(text.getBytes(UTF_8));
  }
}

package penta.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EncodingTest {
  @Property(seed = "1")
  void anyBytesSurviveDecodingAndEncoding(@ForAll byte[] bytes) {
    assertThat(Encoding.encode(Encoding.decodeUtf8(bytes))).isEqualTo(bytes);
  }

  @Test
  void byteOrderMarkChoosesTheEncodingAndIsDropped() {
    String marked = "\uFEFFé😀";
    assertThat(Encoding.decode(marked.getBytes(UTF_8))).isEqualTo("é😀");
    assertThat(Encoding.decode(marked.getBytes(UTF_16LE))).isEqualTo("é😀");
    assertThat(Encoding.decode(marked.getBytes(UTF_16BE))).isEqualTo("é😀");
  }

  @Test
  void eachByteOutsideUtf8IsOneStrayByte() {
    String text = Encoding.decode(new byte[] {'a', (byte) 0xE2, (byte) 0x82, 'b'});
    assertThat(text.codePoints().mapToObj(Encoding::isStrayByte))
        .containsExactly(false, true, true, false);
  }

  @Test
  void secondHalfOfSurrogatePairIsNoStrayByte() {
    String text = Character.toString(0x1F480);
    assertThat(Encoding.isStrayByte(text.charAt(1))).isTrue();
    assertThat(Encoding.encode(text)).isEqualTo(text.getBytes(UTF_8));
  }
}

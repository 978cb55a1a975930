package penta.dap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;

/** Sends what a program writes as events. A character that two writes share arrives whole. */
final class OutputEvents extends OutputStream {
  private final IDebugProtocolClient client;
  private final String category;
  private final Runnable afterEach;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private ByteBuffer unsent = ByteBuffer.allocate(0);

  OutputEvents(IDebugProtocolClient client, String category, Runnable afterEach) {
    this.client = client;
    this.category = category;
    this.afterEach = afterEach;
  }

  static void send(IDebugProtocolClient client, String category, String text) {
    if (!text.isEmpty()) {
      OutputEventArguments event = new OutputEventArguments();
      event.setCategory(category);
      event.setOutput(text);
      client.output(event);
    }
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    ByteBuffer all = ByteBuffer.allocate(unsent.remaining() + length);
    unsent = all.put(unsent).put(bytes, offset, length).flip();
    decode(/* isLast= */ false);
    afterEach.run();
  }

  @Override
  public void close() {
    decode(/* isLast= */ true);
  }

  private void decode(boolean isLast) {
    CharBuffer text = CharBuffer.allocate(unsent.remaining());
    decoder.decode(unsent, text, isLast);
    send(client, category, text.flip().toString());
  }
}

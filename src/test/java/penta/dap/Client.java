package penta.dap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import penta.cli.Cli;
import penta.cli.Host;

/** Plays the editor to {@code penta dap}, in bytes over pipes and without LSP4J. */
final class Client implements AutoCloseable {
  private static final String LENGTH = "Content-Length: ";
  private static final Gson GSON = new Gson();

  private final OutputStream toAdapter;
  private final InputStream fromAdapter;
  private final ByteArrayOutputStream complaints = new ByteArrayOutputStream();
  private final CompletableFuture<Integer> status;
  private final Queue<JsonObject> events = new ArrayDeque<>();
  private int sequence;

  Client() throws IOException {
    Pipe requests = Pipe.open();
    Pipe replies = Pipe.open();
    toAdapter = Channels.newOutputStream(requests.sink());
    fromAdapter = new BufferedInputStream(Channels.newInputStream(replies.source()));
    Host host =
        new Host(
            Channels.newInputStream(requests.source()),
            Channels.newOutputStream(replies.sink()),
            complaints,
            Map.of("PENTA_DEBUG", "1"),
            Host.Kind.EMBEDDED);
    status =
        CompletableFuture.supplyAsync(
            () -> new Cli(host).execute(List.of("dap")),
            task -> Thread.ofPlatform().daemon().start(task));
  }

  /** Begins a session, and returns the adapter's capabilities. */
  JsonObject initialize(Map<String, ?> arguments) {
    JsonObject capabilities = ask("initialize", arguments);
    assertThat(events).as("events before the first response").isEmpty();
    assertThat(nextEvent().get("event").getAsString()).isEqualTo("initialized");
    return capabilities;
  }

  /** Returns the body of a response that must be a success. */
  JsonObject ask(String command, Object arguments) {
    JsonObject response = request(command, arguments);
    assertThat(response.get("success").getAsBoolean()).as("%s %s", response, complaints).isTrue();
    return bodyOf(response);
  }

  JsonObject request(String command, Object arguments) {
    JsonObject request = new JsonObject();
    request.addProperty("seq", ++sequence);
    request.addProperty("type", "request");
    request.addProperty("command", command);
    request.add("arguments", GSON.toJsonTree(arguments));
    send(GSON.toJson(request));
    while (true) {
      JsonObject message = receive();
      if (message.has("event")) {
        events.add(message);
      } else if (message.get("request_seq").getAsInt() == sequence) {
        return message;
      }
    }
  }

  void send(String content) {
    try {
      toAdapter.write(
          (LENGTH + content.getBytes(UTF_8).length + "\r\n\r\n" + content).getBytes(UTF_8));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  JsonObject nextEvent() {
    return events.isEmpty() ? receive() : events.remove();
  }

  /** Tells whether an event came before the last response, and has not been taken. */
  boolean hasEvent() {
    return !events.isEmpty();
  }

  static JsonObject bodyOf(JsonObject message) {
    return message.get("body") instanceof JsonObject body ? body : new JsonObject();
  }

  static List<JsonObject> listOf(JsonObject owner, String name) {
    return owner.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** Waits until the adapter has ended, which it must do cleanly. */
  void awaitExit() {
    assertThat(status.join()).isZero();
    assertThat(complaints.toString(UTF_8)).isEmpty();
  }

  /** Goes away without a word, as an editor that has crashed does. */
  @Override
  public void close() throws IOException {
    toAdapter.close();
    fromAdapter.close();
    awaitExit();
  }

  private JsonObject receive() {
    try {
      int length = 0;
      for (String header = readLine(); !header.isEmpty(); header = readLine()) {
        assertThat(header).startsWith(LENGTH);
        length = Integer.parseInt(header.substring(LENGTH.length()));
      }
      return JsonParser.parseString(new String(fromAdapter.readNBytes(length), UTF_8))
          .getAsJsonObject();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = fromAdapter.read(); next != '\n'; next = fromAdapter.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }
}

package org.charmest.runner.child;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.charmest.runner.child.Message.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireTest {
  @Property(tries = 100, seed = "8")
  void messagesAndOutputSurviveEachOther(
      @ForAll @Size(max = 5) List<String> fields, @ForAll byte[] noise) throws IOException {
    Message message = new Message(Kind.EVENT, fields);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ByteArrayOutputStream pipe =
        new ByteArrayOutputStream() {
          @Override
          public void write(byte[] frame) {
            for (ByteArrayOutputStream stream : List.of(this, printed)) {
              stream.write(noise, 0, noise.length);
              stream.write(MessageWriter.MARK, 0, noise.length % MessageWriter.MARK.length);
            }
            write(frame, 0, frame.length);
          }
        };
    new MessageWriter(pipe).send(message);

    List<Message> read = read(pipe.toByteArray());

    assertEquals(List.of(message), read.stream().filter(m -> m.kind() != Kind.OUTPUT).toList());
    assertEquals(printed.toString(UTF_8), outputOf(read));
  }

  @Test
  void longTextsArriveWhole() throws IOException {
    Message message = Message.of(Kind.EVENT, "€\ud800".repeat(50_000), "");
    String printed = "€".repeat(10_000);
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    new MessageWriter(pipe).send(message);
    pipe.write(printed.getBytes(UTF_8));

    List<Message> read = read(pipe.toByteArray());

    assertEquals(message, read.get(0));
    assertEquals(printed, outputOf(read));
  }

  @Test
  void aMessageThatIsCutShortIsDropped() throws IOException {
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    new MessageWriter(pipe).send(Message.of(Kind.PROBLEM, "text"));

    for (int length = MessageWriter.MARK.length; length < pipe.size(); length++) {
      assertEquals(List.of(), read(Arrays.copyOf(pipe.toByteArray(), length)));
    }
  }

  @Test
  void aRequestArrivesAsItWasSent() throws IOException {
    Request request =
        new Request(
            new Request.Classes(
                List.of("A", "S"),
                List.of("S"),
                Set.of("A"),
                new BuildFilter(
                    new BuildFilter.Choice(List.of("a"), List.of("b")),
                    new BuildFilter.Choice(List.of("c"), List.of("d")),
                    new BuildFilter.Choice(List.of("e"), List.of("f")))),
            List.of(List.of("S"), List.of("A")),
            List.of("f"),
            new Shard(2, 3),
            Set.of("x"),
            Set.of("z"),
            Set.of("y"),
            false,
            true);
    ByteArrayOutputStream pipe = new ByteArrayOutputStream();
    request.writeTo(new DataOutputStream(pipe));

    assertEquals(
        request,
        Request.readFrom(new DataInputStream(new ByteArrayInputStream(pipe.toByteArray()))));
  }

  @ParameterizedTest
  @CsvSource({
    "INNER, true",
    "Test$Inner#is, true",
    "p.*.isEmpty, true",
    "empty*list, false",
    "is.mpty, false",
    "(, false"
  })
  void aFilterIsPlainTextWithStars(String filter, boolean allowed) {
    Request request =
        new Request(
            Request.of("A").classes(),
            List.of(),
            List.of(filter),
            Shard.WHOLE,
            Set.of(),
            Set.of(),
            Set.of(),
            false,
            false);

    assertEquals(allowed, request.allowsAny(List.of("p.ListTest$Inner.isEmpty")));
  }

  private static List<Message> read(byte[] bytes) throws IOException {
    List<Message> messages = new ArrayList<>();
    new MessageReader(new ByteArrayInputStream(bytes), messages::add).readAll();
    return messages;
  }

  private static String outputOf(List<Message> messages) {
    return String.join(
        "", messages.stream().filter(m -> m.kind() == Kind.OUTPUT).map(m -> m.field(0)).toList());
  }
}

package org.charmest.compatibility.objects;

import static org.charmest.MoreMatchers.*;
import static org.charmest.compatibility.objects.Answer.*;
import static org.hamcrest.Matchers.*;
import static org.junit.jupiter.api.Assertions.*;

import com.google.protobuf.Api;
import com.google.protobuf.ByteString;
import com.google.protobuf.BytesValue;
import com.google.protobuf.DescriptorProtos.FileOptions;
import com.google.protobuf.Duration;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Struct;
import com.google.protobuf.Syntax;
import com.google.protobuf.Timestamp;
import com.google.protobuf.UnknownFieldSet;
import com.google.protobuf.Value;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProtobufTest {
  private static Struct struct(int number, String... keys) {
    Struct.Builder struct = Struct.newBuilder();
    for (String key : keys) {
      struct.putFields(key, Value.newBuilder().setNumberValue(number).build());
    }
    return struct.build();
  }

  private static Api api(String name, String method) {
    return Api.newBuilder()
        .setName(name)
        .addMethods(com.google.protobuf.Method.newBuilder().setRequestTypeUrl(method))
        .build();
  }

  @Test
  void aMessageIsTheSameAsItsRoundTrip() throws InvalidProtocolBufferException {
    Api api = api("shop", "buy");

    MATCH.between(api, Api.parseFrom(api.toByteArray()));
    MATCH.between(struct(1, "a", "b"), Struct.parseFrom(struct(1, "b", "a").toByteArray()));
    MISMATCH.between(
        api, Api.parseFrom(api("shop", "sell").toByteArray()), "at methods[0].requestTypeUrl");
  }

  @Test
  void everyKindOfFieldCounts() {
    tellsApart(n -> struct(n, "a"));
    tellsApart(n -> Timestamp.newBuilder().setNanos(n));
    tellsApart(n -> Api.newBuilder().setSyntaxValue(n + 90).build());
    tellsApart(n -> Api.newBuilder().setSyntax(Syntax.forNumber(n)).build());
    tellsApart(n -> BytesValue.of(ByteString.copyFromUtf8("" + n)));
    tellsApart(n -> DynamicMessage.newBuilder(struct(n, "a")).build());
    tellsApart(
        n ->
            (n == 1 ? Value.newBuilder().setNumberValue(0) : Value.newBuilder().setBoolValue(false))
                .build());
    tellsApart(
        n ->
            (n == 1 ? FileOptions.newBuilder().setDeprecated(false) : FileOptions.newBuilder())
                .build());
    tellsApart(
        n ->
            Timestamp.newBuilder()
                .setUnknownFields(UnknownFieldSet.newBuilder().mergeVarintField(9, n).build())
                .build());
    MISMATCH.between(
        DynamicMessage.getDefaultInstance(Timestamp.getDescriptor()),
        DynamicMessage.getDefaultInstance(Duration.getDescriptor()));
  }

  @Test
  void optionsNameItsFields() {
    MATCH.of(
        api("shop", "buy"), deepEqualTo(api("shop", "sell")).ignoring("methods[*].requestTypeUrl"));
    MATCH.of(api("shop", "buy"), deepEqualTo(Map.of("name", "shop")).byFieldNames());
    MISMATCH.of(api("shop", "buy"), deepEqualTo(api("shop", "buy")).where("name", is("bank")));
  }

  @Test
  void equalToListsNoCaches() throws InvalidProtocolBufferException {
    Api expected = api("shop", "buy");
    assertNotEquals(expected.hashCode(), expected.getSerializedSize());

    String message =
        MISMATCH.of(
            Api.parseFrom(api("bank", "buy").toByteArray()),
            equalTo(expected),
            "at name expected: \"shop\" but was : \"bank\"");
    assertFalse(message.contains("memoized") || message.contains("differences"), message);
  }
}

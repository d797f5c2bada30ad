package org.charmest.data.internal.input;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeLimitTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TABLE    | 64000000    | 6400000    | 6,400,001 bytes is past the limit of 6,400,000 for this heap; a larger -Xmx raises it
          DOCUMENT | 64000000    | 1600000    | 1,600,001 bytes is past the limit of 1,600,000 for this heap; a larger -Xmx raises it
          TABLE    | 64000000000 | 1000000000 | 1,000,000,001 bytes is past the limit of 1,000,000,000
          DOCUMENT | 64000000000 | 200000000  | 200,000,001 bytes is past the limit of 200,000,000
          """)
  void theLimitFallsWithTheHeap(SizeLimit limit, long heap, long largest, String message) {
    assertDoesNotThrow(() -> limit.check("file", largest, "byte", heap));
    assertEquals(
        "file: " + message,
        assertThrows(BadInputException.class, () -> limit.check("file", largest + 1, "byte", heap))
            .getMessage());
  }
}

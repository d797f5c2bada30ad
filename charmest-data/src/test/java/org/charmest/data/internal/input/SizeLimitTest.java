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
          TABLE_TEXT    | 2  | 200000000  | 200,000,000 bytes for this heap; a larger -Xmx raises it
          TABLE_ROWS    | 2  | 4000000    | 4,000,000 rows for this heap; a larger -Xmx raises it
          TABLE_CELLS   | 2  | 50000000   | 50,000,000 cells for this heap; a larger -Xmx raises it
          DOCUMENT_TEXT | 2  | 125000000  | 125,000,000 bytes for this heap; a larger -Xmx raises it
          JSON_VALUES   | 2  | 5000000    | 5,000,000 values for this heap; a larger -Xmx raises it
          XML_MARKS     | 2  | 2000000    | 2,000,000 tags and attributes for this heap; a larger -Xmx raises it
          TABLE_TEXT    | 64 | 1000000000 | 1,000,000,000 bytes
          DOCUMENT_TEXT | 64 | 500000000  | 500,000,000 bytes
          """)
  void theLimitFallsWithTheHeap(SizeLimit limit, long gigabytes, long largest, String message) {
    long heap = gigabytes * 1_000_000_000;
    assertDoesNotThrow(() -> limit.check("file", largest, heap));
    assertEquals(
        "file: the input is past the limit of " + message,
        assertThrows(BadInputException.class, () -> limit.check("file", largest + 1, heap))
            .getMessage());
  }
}

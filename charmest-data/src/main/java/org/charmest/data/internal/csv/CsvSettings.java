package org.charmest.data.internal.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the shape of delimited text. What is null is detected.
 *
 * @param columnNames the names for a file that has no header
 * @param exactText whether fields keep their spaces, line ends and decomposed accents
 */
public record CsvSettings(
    @Nullable Character separator,
    @Nullable Integer headerLine,
    @Nullable List<String> columnNames,
    boolean exactText,
    boolean keepEmptyRows) {}

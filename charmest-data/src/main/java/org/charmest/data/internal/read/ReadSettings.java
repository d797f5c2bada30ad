package org.charmest.data.internal.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.charmest.data.internal.csv.CsvSettings;
import org.charmest.data.internal.spelling.Spelling;
import org.charmest.data.internal.table.CellType;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code TableFormat} says. What is null is detected.
 *
 * @param numbers the one spelling that the user chose, or both
 * @param types the declared types, by column name as the user wrote it
 */
public record ReadSettings(
    @Nullable Charset charset,
    @Nullable String sheet,
    CsvSettings csv,
    List<? extends Spelling> numbers,
    List<? extends Spelling> dates,
    Map<String, CellType> types) {}

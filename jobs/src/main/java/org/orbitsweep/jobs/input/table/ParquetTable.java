package org.orbitsweep.jobs.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Compression;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Numerals;
import org.orbitsweep.jobs.input.text.Typography;
import org.orbitsweep.jobs.parquet.ParquetReader;

/** The plain columns of a Parquet file, read as those of a CSV are. A row's number is its line. */
public final class ParquetTable {
  private static final Set<CompressionCodecName> CODECS =
      Set.of(
          CompressionCodecName.UNCOMPRESSED,
          CompressionCodecName.SNAPPY,
          CompressionCodecName.GZIP,
          CompressionCodecName.ZSTD);

  private ParquetTable() {}

  public static boolean recognizes(InputFile file) {
    return Compression.startsWith(file.content(), "50415231");
  }

  public static long rows(InputFile file) {
    try (ParquetReader reader = ParquetReader.open(file.content())) {
      return reader.rowCount();
    } catch (IOException | RuntimeException e) {
      throw damaged(file.place(1));
    }
  }

  public static void read(
      InputFile file,
      List<String> known,
      List<String> required,
      Consumer<String> warnings,
      Consumer<CsvTable.Row> rows) {
    int number = 0;
    try (ParquetReader reader = ParquetReader.open(file.content())) {
      checkCodecs(reader, file.place(1));
      MessageType whole = reader.schema();
      Header all = header(whole, known);
      all.check(required, file.place(1), warnings);
      all.warnOfUnknown(file.place(1), warnings);
      MessageType schema = projection(whole, all, file.place(1));
      Header header = header(schema, known);
      Numerals numerals = Numerals.withPoint(warnings);
      ParquetReader.Cursor cursor = reader.rows(schema, group -> true);
      while (cursor.next()) {
        List<String> cells = cursor.row().values().stream().map(ParquetTable::cell).toList();
        rows.accept(new CsvTable.Row(header, numerals, cells, file.place(++number)));
      }
    } catch (BadInput located) {
      throw located;
    } catch (IOException | RuntimeException e) {
      throw damaged(file.place(number + 1));
    }
  }

  private static Header header(MessageType schema, List<String> known) {
    return new Header(schema.getFields().stream().map(Type::getName).toList(), known);
  }

  private static MessageType projection(MessageType whole, Header header, SourceLine place) {
    List<Type> fields = new ArrayList<>();
    for (String name : header.names()) {
      Type field = whole.getType(Objects.requireNonNull(header.column(name)).at());
      if (!field.isPrimitive() || field.isRepetition(Type.Repetition.REPEATED)) {
        throw place.error(
            "the column " + BadInput.quote(field.getName()) + " is nested. Give one value a row.");
      }
      fields.add(field);
    }
    return new MessageType(whole.getName(), fields);
  }

  private static void checkCodecs(ParquetReader reader, SourceLine place) {
    reader.codecs().stream()
        .filter(codec -> !CODECS.contains(codec))
        .forEach(
            codec -> {
              throw place.error(
                  "the file is compressed with " + codec + ". Write it with snappy, gzip or zstd.");
            });
  }

  /** Pandas writes a missing number as NaN. */
  private static String cell(@Nullable Object value) {
    String text = value == null ? "" : Typography.tidy(value.toString());
    return text.equals("NaN") ? "" : text;
  }

  private static BadInput damaged(SourceLine place) {
    return place.error("the Parquet file is damaged, encrypted or cut short. Write it again.");
  }
}

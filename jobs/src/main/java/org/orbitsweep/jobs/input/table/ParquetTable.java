package org.orbitsweep.jobs.input.table;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Compression;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Numerals;
import org.orbitsweep.jobs.input.text.Typography;
import org.orbitsweep.jobs.input.text.ZipArchive;
import org.orbitsweep.jobs.parquet.ParquetReader;

/**
 * The plain columns of a Parquet file, or of a folder of them, read as those of a CSV are. A row's
 * number is its line.
 */
final class ParquetTable {
  private static final Set<CompressionCodecName> CODECS =
      Set.of(
          CompressionCodecName.UNCOMPRESSED,
          CompressionCodecName.SNAPPY,
          CompressionCodecName.GZIP,
          CompressionCodecName.ZSTD);

  private static final Pattern PARTITION = Pattern.compile("(?<![^/])([^/=]++)=([^/]*+)/");
  private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

  private static final char NOT_UTF8 = 0xFFFD;

  private ParquetTable() {}

  /** A file, and the columns that the folders above it give, as in {@code group=Kenya/}. */
  private record FolderMember(InputFile file, Map<String, String> partition) {}

  static boolean recognizes(InputFile file) {
    return Compression.startsWith(file.content(), "50415231")
        || (ZipArchive.recognizes(file.content())
            && ZipArchive.paths(file.content(), file.place(1)).stream()
                .anyMatch(path -> path.endsWith(".parquet")));
  }

  static long rows(InputFile file) {
    long[] rows = {0};
    forEachPart(file, (part, reader) -> rows[0] += reader.rowCount());
    return rows[0];
  }

  static Set<String> columnsOf(InputFile file, List<String> known) {
    Set<String> columns = new HashSet<>();
    forEachPart(
        file, (part, reader) -> columns.addAll(header(reader.schema(), part, known).names()));
    return columns;
  }

  static void read(
      InputFile file,
      List<String> known,
      List<String> required,
      Consumer<String> warnings,
      Consumer<TableRow> rows) {
    Numerals numerals = Numerals.withPoint(warnings);
    SkippedRows skipped = new SkippedRows(file.name(), warnings);
    ParquetText text = new ParquetText(file.place(1));
    forEachPart(
        file,
        (part, reader) -> {
          checkCodecs(reader, part.file().place(1));
          Header all = header(reader.schema(), part, known);
          all.check(required, file.place(1), warnings);
          all.warnOfUnknown(file.place(1), warnings);
          MessageType schema = projection(reader.schema(), all, file.place(1));
          text.checkStored(reader, schema);
          RowReader rowReader =
              new RowReader(header(schema, part, known), List.of(), numerals, warnings);
          Collection<String> folderCells = partition(part, schema).values();
          ParquetReader.Cursor cursor = reader.rows(schema, group -> true);
          for (int number = 1; cursor.next(); number++) {
            SourceLine place = part.file().row(number);
            text.count(cursor.row(), schema, place);
            List<String> cells =
                Stream.concat(
                        cursor.row().values().stream().map(ParquetTable::cell),
                        folderCells.stream())
                    .toList();
            if (cells.stream().anyMatch(cell -> cell.indexOf(NOT_UTF8) >= 0)) {
              text.warnOfBytes(place, warnings);
            }
            if (cells.isEmpty() || !skipped.skipsAsTotal(cells.get(0), place)) {
              rows.accept(rowReader.row(cells, place));
            }
          }
        });
    skipped.warnOfCount();
  }

  private interface PartConsumer {
    void accept(FolderMember part, ParquetReader reader) throws IOException;
  }

  private static void forEachPart(InputFile file, PartConsumer parts) {
    if (!ZipArchive.recognizes(file.content())) {
      open(new FolderMember(file, Map.of()), parts);
      return;
    }
    ZipArchive.forEach(
        file.content(),
        file.place(1),
        (path, bytes) -> {
          if (path.endsWith(".parquet")) {
            open(
                new FolderMember(new InputFile(file.name() + "/" + path, bytes), partition(path)),
                parts);
          }
        });
  }

  private static void open(FolderMember part, PartConsumer parts) {
    try (ParquetReader reader = ParquetReader.open(part.file().content())) {
      parts.accept(part, reader);
    } catch (BadInput located) {
      throw located;
    } catch (IOException | RuntimeException e) {
      throw damaged(part.file().place(1));
    }
  }

  private static Map<String, String> partition(String path) {
    Map<String, String> columns = new LinkedHashMap<>();
    PARTITION
        .matcher(path)
        .results()
        .forEach(
            folder ->
                columns.put(
                    unescaped(folder.group(1)),
                    folder.group(2).equals(NULL_PARTITION) ? "" : unescaped(folder.group(2))));
    return columns;
  }

  private static String unescaped(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return name;
    }
  }

  /** The columns that the folders give and the file itself does not. */
  private static Map<String, String> partition(FolderMember part, MessageType schema) {
    Map<String, String> columns = new LinkedHashMap<>(part.partition());
    columns.keySet().removeIf(schema::containsField);
    return columns;
  }

  private static Header header(MessageType schema, FolderMember part, List<String> known) {
    return new Header(
        Stream.concat(
                schema.getFields().stream().map(Type::getName),
                partition(part, schema).keySet().stream())
            .toList(),
        known);
  }

  /**
   * The columns to decode: known columns, columns without a heading, and unknown numeric columns,
   * which may be misnamed.
   */
  private static MessageType projection(MessageType whole, Header header, SourceLine place) {
    List<Type> fields = new ArrayList<>();
    for (int at = 0; at < whole.getFieldCount(); at++) {
      Type field = whole.getType(at);
      boolean plain = field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED);
      if (header.isUsed(at) && !plain) {
        throw place.error(
            "the column " + BadInput.quote(field.getName()) + " is nested. Give one value a row.");
      }
      if (header.isUsed(at) || (plain && (!header.hasHeading(at) || holdsNumbers(field)))) {
        fields.add(field);
      }
    }
    return new MessageType(whole.getName(), fields);
  }

  private static boolean holdsNumbers(Type field) {
    return field.asPrimitiveType().getPrimitiveTypeName().javaType.isPrimitive()
        || field.getLogicalTypeAnnotation()
            instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation
        || LogicalTypeAnnotation.float16Type().equals(field.getLogicalTypeAnnotation());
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

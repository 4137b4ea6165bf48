package org.orbitsweep.jobs.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.Compression;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Numerals;
import org.orbitsweep.jobs.input.text.Typography;

/** The plain columns of a Parquet file, read as those of a CSV are. A row's number is its line. */
public final class ParquetTable {
  private static final Set<CompressionCodecName> CODECS =
      Set.of(
          CompressionCodecName.UNCOMPRESSED,
          CompressionCodecName.SNAPPY,
          CompressionCodecName.GZIP,
          CompressionCodecName.ZSTD);

  /** A file's bytes, as the library wants them. */
  private static final class Stored extends ByteArrayInputStream
      implements org.apache.parquet.io.InputFile {
    Stored(byte[] bytes) {
      super(bytes);
    }

    @Override
    public long getLength() {
      return count;
    }

    @Override
    public SeekableInputStream newStream() {
      return new DelegatingSeekableInputStream(this) {
        @Override
        public long getPos() {
          return pos;
        }

        @Override
        public void seek(long position) {
          pos = Math.toIntExact(position);
        }
      };
    }
  }

  private ParquetTable() {}

  public static boolean recognizes(InputFile file) {
    return Compression.startsWith(file.content(), "50415231");
  }

  public static long rows(InputFile file) {
    try (ParquetFileReader reader = open(file)) {
      return reader.getRecordCount();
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
    try (ParquetFileReader reader = open(file)) {
      checkCodecs(reader, file.place(1));
      MessageType whole = reader.getFileMetaData().getSchema();
      Header all = header(whole, known);
      all.check(required, file.place(1), warnings);
      all.warnOfUnknown(file.place(1), warnings);
      MessageType schema = projection(whole, all, file.place(1));
      reader.setRequestedSchema(schema);
      Header header = header(schema, known);
      Numerals numerals = Numerals.withPoint(warnings);
      for (PageReadStore pages = reader.readNextRowGroup();
          pages != null;
          pages = reader.readNextRowGroup()) {
        RecordReader<Group> records =
            new ColumnIOFactory()
                .getColumnIO(schema)
                .getRecordReader(pages, new GroupRecordConverter(schema));
        for (long k = 0; k < pages.getRowCount(); k++) {
          Group record = records.read();
          String[] cells = new String[schema.getFieldCount()];
          Arrays.setAll(cells, at -> cell(record, at, schema.getType(at).asPrimitiveType()));
          rows.accept(
              new CsvTable.Row(header, numerals, Arrays.asList(cells), file.place(++number)));
        }
      }
    } catch (BadInput located) {
      throw located;
    } catch (IOException | RuntimeException e) {
      throw damaged(file.place(number + 1));
    }
  }

  private static ParquetFileReader open(InputFile file) throws IOException {
    return ParquetFileReader.open(
        new Stored(file.content()),
        ParquetReadOptions.builder(new PlainParquetConfiguration()).build());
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

  private static void checkCodecs(ParquetFileReader reader, SourceLine place) {
    reader.getRowGroups().stream()
        .flatMap(group -> group.getColumns().stream())
        .filter(chunk -> !CODECS.contains(chunk.getCodec()))
        .forEach(
            chunk -> {
              throw place.error(
                  "the file is compressed with "
                      + chunk.getCodec()
                      + ". Write it with snappy, gzip or zstd.");
            });
  }

  /** Pandas writes a missing number as NaN. */
  private static String cell(Group record, int at, PrimitiveType type) {
    if (record.getFieldRepetitionCount(at) == 0) {
      return "";
    }
    if (type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation decimal) {
      BigInteger digits =
          switch (type.getPrimitiveTypeName()) {
            case INT32, INT64 -> new BigInteger(record.getValueToString(at, 0));
            default -> new BigInteger(record.getBinary(at, 0).getBytes());
          };
      return new BigDecimal(digits, decimal.getScale()).toString();
    }
    String text = Typography.tidy(record.getValueToString(at, 0));
    return text.equals("NaN") ? "" : text;
  }

  private static BadInput damaged(SourceLine place) {
    return place.error("the Parquet file is damaged, encrypted or cut short. Write it again.");
  }
}

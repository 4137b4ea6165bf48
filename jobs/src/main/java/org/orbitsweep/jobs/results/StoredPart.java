package org.orbitsweep.jobs.results;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.parquet.ParquetReader;
import org.orbitsweep.jobs.parquet.ParquetRow;

/** One Parquet file of a table, read one row group at a time. */
record StoredPart(FileSystem files, FileStatus status, String place) implements InputFile {
  @Override
  public long getLength() {
    return status.getLen();
  }

  @Override
  public SeekableInputStream newStream() throws IOException {
    return HadoopStreams.wrap(files.open(status.getPath()));
  }

  long rows() {
    return fromFooter(ParquetReader::rowCount);
  }

  MessageType schema() {
    return fromFooter(ParquetReader::schema);
  }

  private <T> T fromFooter(Function<ParquetReader, T> question) {
    try (ParquetReader reader = ParquetReader.open(this)) {
      return question.apply(reader);
    } catch (IOException e) {
      throw damaged();
    }
  }

  void scan(MessageType columns, WantedIds wanted, Consumer<ParquetRow> rows) {
    try (ParquetReader reader = ParquetReader.open(this)) {
      ParquetReader.Cursor cursor = reader.rows(columns, wanted::mayBeIn);
      while (cursor.next()) {
        rows.accept(cursor.row());
      }
    } catch (IOException e) {
      throw damaged();
    }
  }

  private BadInput damaged() {
    return new BadInput(place + " is damaged or cut short. Copy it again, or run again.");
  }
}

package org.orbitsweep.jobs.parquet;

import java.io.ByteArrayInputStream;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/** A file's bytes as the seekable input that parquet-java reads. It serves one stream. */
final class InMemoryFile extends ByteArrayInputStream implements InputFile {
  InMemoryFile(byte[] bytes) {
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

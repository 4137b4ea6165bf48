package org.orbitsweep.jobs.tables;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/** Where tasks write. Nothing here is named like a table's file, so no reader takes it for one. */
public final class Staging {
  private final Path folder;
  private final Configuration configuration;

  /** Takes the {@link ResultFolder#stagingPath}. */
  public Staging(Path folder, Configuration configuration) {
    this.folder = folder;
    this.configuration = configuration;
  }

  /** Takes a name that no other attempt of any task uses. */
  public <B> TableWriter<B> writer(Table<B> table, String attempt) {
    return new TableWriter<>(table, this, attempt);
  }

  OutputFile output(String name) {
    Path path = new Path(folder, name);
    return new OutputFile() {
      @Override
      public PositionOutputStream create(long blockSize) throws IOException {
        FSDataOutputStream out = Storage.of(path, configuration).create(path, true);
        return new DelegatingPositionOutputStream(out) {
          @Override
          public long getPos() {
            return out.getPos();
          }
        };
      }

      @Override
      public PositionOutputStream createOrOverwrite(long blockSize) throws IOException {
        return create(blockSize);
      }

      @Override
      public boolean supportsBlockSize() {
        return false;
      }

      @Override
      public long defaultBlockSize() {
        return 0;
      }
    };
  }
}

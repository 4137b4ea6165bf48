import java.io.File;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.MiniDFSCluster;

/** Serves HDFS on loopback until it is killed. Takes a folder for its blocks, then files to hold. */
final class Hdfs {
  private Hdfs() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    MiniDFSCluster cluster =
        new MiniDFSCluster.Builder(new Configuration(), new File(args[0])).build();
    for (int k = 1; k < args.length; k++) {
      cluster.getFileSystem().copyFromLocalFile(new Path(args[k]), new Path("/in/" + args[k]));
    }
    System.out.println("Serving hdfs://127.0.0.1:" + cluster.getNameNodePort());
    Thread.currentThread().join();
  }
}

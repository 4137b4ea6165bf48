import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** Serves YARN on loopback until it is killed. Takes a folder, where it leaves yarn-site.xml. */
final class Yarn {
  private static final String LOOPBACK = "127.0.0.1";

  private Yarn() {}

  public static void main(String[] args) throws IOException, InterruptedException, YarnException {
    YarnConfiguration settings = new YarnConfiguration();
    settings.set(YarnConfiguration.RM_BIND_HOST, LOOPBACK);
    settings.set(YarnConfiguration.NM_BIND_HOST, LOOPBACK);
    settings.setBoolean(YarnConfiguration.NM_DISK_HEALTH_CHECK_ENABLE, false);
    settings.setInt(YarnConfiguration.RM_NM_HEARTBEAT_INTERVAL_MS, 100);
    settings.setFloat("yarn.scheduler.capacity.maximum-am-resource-percent", 1);
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.setInt("yarn.scheduler.capacity.root.default.capacity", 100);

    MiniYARNCluster cluster = new MiniYARNCluster("yarn", 1, 1, 1);
    // Its threads would keep a cluster that has failed to start from ending.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              failure.printStackTrace();
              System.exit(1);
            });
    cluster.init(settings);
    cluster.start();
    if (!cluster.waitForNodeManagersToConnect(60_000)) {
      throw new IOException("the node manager has not come");
    }
    Path folder = Files.createDirectories(Path.of(args[0]));
    try (OutputStream out = Files.newOutputStream(folder.resolve("yarn-site.xml"))) {
      cluster.getConfig().writeXml(out);
    }
    System.out.println("Serving " + cluster.getConfig().get(YarnConfiguration.RM_ADDRESS));
    Thread.currentThread().join();
  }
}

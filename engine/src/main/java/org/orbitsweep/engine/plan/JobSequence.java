package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Puts before the tasks of a batch's analyses the jobs that make their shared products. If those
 * would not all fit the heap, the analyses are run in several jobs, each after its own products.
 */
final class JobSequence {
  /**
   * New shared products of more bytes than this wait for a later job, unless one task needs them
   * all.
   */
  private static final double MOST_PRODUCT_BYTES = 2 * TaskSize.MOST_BYTES;

  private static final int ROUNDS_OF_ONE_PRODUCT = 2;
  private static final int ROUNDS_OF_SEVERAL = 4;

  private final ProductPlaces products;
  private final TaskSize analysisSize;
  private final List<Job> jobs = new ArrayList<>();
  private final Set<Integer> planned = new HashSet<>();

  /** By shared product, the index of the last job that reads it. */
  private final Map<Integer, Integer> lastReaders = new HashMap<>();

  private int taskCount;

  private JobSequence(ProductPlaces products, TaskSize analysisSize) {
    this.products = products;
    this.analysisSize = analysisSize;
  }

  static List<Job> of(List<TaskDraft> analyses, ProductPlaces products, TaskSize analysisSize) {
    return new JobSequence(products, analysisSize).plan(analyses);
  }

  private List<Job> plan(List<TaskDraft> analyses) {
    List<TaskDraft> waiting = new ArrayList<>();
    List<Integer> wanted = new ArrayList<>();
    double wantedBytes = 0;
    for (TaskDraft task : analyses) {
      List<Integer> more =
          products.withInputs(task.needs).stream()
              .filter(products::isShared)
              .filter(planned::add)
              .toList();
      double bytes =
          more.stream()
              .mapToDouble(product -> products.origin(product).stage().productBytes())
              .sum();
      if (bytes > 0 && wantedBytes > 0 && wantedBytes + bytes > MOST_PRODUCT_BYTES) {
        addProductions(wanted);
        addJob(waiting, "", 0);
        waiting.clear();
        wanted.clear();
        wantedBytes = 0;
      }
      waiting.add(task);
      wanted.addAll(more);
      wantedBytes += bytes;
    }
    addProductions(wanted);
    addJob(waiting, "", 0);
    lastReaders.forEach((product, job) -> jobs.get(job).lastReads().add(product));
    return jobs;
  }

  /** Adds one job for each link of the products' chains. Takes each product after its inputs. */
  private void addProductions(List<Integer> wanted) {
    Map<Integer, Integer> depths = new HashMap<>();
    Map<Integer, List<ProductPlaces.Origin>> byDepth = new TreeMap<>();
    for (int product : wanted) {
      ProductPlaces.Origin origin = products.origin(product);
      int depth =
          1
              + origin.stage().inputs().stream()
                  .mapToInt(input -> depths.getOrDefault(input, 0))
                  .max()
                  .orElse(0);
      depths.put(product, depth);
      byDepth.computeIfAbsent(depth, unused -> new ArrayList<>()).add(origin);
    }
    byDepth.values().forEach(this::addProduction);
  }

  private void addProduction(List<ProductPlaces.Origin> origins) {
    double seconds = origins.stream().mapToDouble(origin -> origin.stage().seconds()).sum();
    TaskSize size =
        analysisSize.isChosen()
            ? analysisSize
            : TaskSize.forCores(
                seconds,
                origins.size() == 1 ? ROUNDS_OF_ONE_PRODUCT : ROUNDS_OF_SEVERAL,
                analysisSize.cores());
    TaskPacker packer = new TaskPacker(size, products);
    for (ProductPlaces.Origin origin : origins) {
      StageProfile stage = origin.stage();
      int forMemory = (int) Math.ceil(stage.productBytes() / TaskSize.MOST_BYTES);
      int tasks =
          Math.min(
              stage.mostTasks(),
              Math.max(forMemory, size.tasksFor(stage.seconds(), stage.setupSeconds())));
      for (int task = 0; task < tasks; task++) {
        packer.pack(
            new Work.Production(
                origin.design().candidate(),
                origin.index(),
                new Work.Share(task, tasks),
                (task > 0 ? stage.setupSeconds() : 0) + stage.seconds() / tasks),
            List.of(origin.design()),
            stage.inputs());
      }
    }
    addJob(
        packer.finish(),
        origins.get(0).stage().activity(),
        origins.stream().mapToDouble(origin -> origin.stage().solverSeconds()).sum());
  }

  private void addJob(List<TaskDraft> drafts, String activity, double solverSeconds) {
    List<Task> tasks = new ArrayList<>();
    for (TaskDraft draft : drafts) {
      tasks.add(draft.toTask(taskCount++, products.unsharedSeconds(draft.needs)));
      products.withInputs(draft.needs).stream()
          .filter(products::isShared)
          .forEach(product -> lastReaders.put(product, jobs.size()));
    }
    jobs.add(new Job(tasks, activity, solverSeconds, new ArrayList<>()));
  }
}

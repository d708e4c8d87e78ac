package org.vanishingideal.spark;

import java.util.List;
import org.apache.spark.Partitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * A tree aggregation of the shape of Spark's {@code treeAggregate}. That one merges summaries as they arrive; this one
 * merges neighbours in their order. So a fit repeats to the last bit, however tasks are scheduled, lost and retried.
 */
final class OrderedTree {
    private OrderedTree() {}

    /** Runs a pass, and returns the few summaries that are left for the driver to merge, in order. */
    static List<byte[]> aggregate(JavaRDD<double[]> chunks, Pass<?> pass, int depth) {
        JavaRDD<byte[]> level =
                chunks.mapPartitions(partition -> pass.summarize(partition).iterator());
        int fanIn = (int) Math.max(2, Math.ceil(Math.pow(level.getNumPartitions(), 1.0 / depth)));
        // A further level pays only if it saves the driver more merges than it takes itself.
        while (level.getNumPartitions() > fanIn + groups(level, fanIn)) {
            level = level.mapToPair(summary -> new Tuple2<>(TaskContext.getPartitionId(), summary))
                    .repartitionAndSortWithinPartitions(new Neighbours(fanIn, groups(level, fanIn)))
                    .values()
                    .mapPartitions(summaries -> pass.merge(summaries).iterator());
        }
        return level.collect();
    }

    private static int groups(JavaRDD<?> level, int fanIn) {
        return (level.getNumPartitions() + fanIn - 1) / fanIn;
    }

    /** Sends each run of {@code fanIn} partitions to one task. */
    private static final class Neighbours extends Partitioner {
        private static final long serialVersionUID = 1;

        private final int fanIn;
        private final int groups;

        Neighbours(int fanIn, int groups) {
            this.fanIn = fanIn;
            this.groups = groups;
        }

        @Override
        public int numPartitions() {
            return groups;
        }

        @Override
        public int getPartition(Object key) {
            return (Integer) key / fanIn;
        }
    }
}

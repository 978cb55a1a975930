package penta.runtime;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** What the JVM tells about itself. Asking takes time to set up, so a plain run never does. */
final class HostJvm {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final List<MemoryPoolMXBean> HEAP =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .toList();
  private static final AtomicBoolean LOOPS_CLAIMED = new AtomicBoolean();

  private HostJvm() {}

  static long allocatedBy(Thread thread) {
    return Math.max(0, THREADS.getThreadAllocatedBytes(thread.threadId()));
  }

  static long allocatedByAll() {
    return THREADS.getTotalThreadAllocatedBytes();
  }

  /** Returns the bytes in the heap, garbage included. */
  static long inUse() {
    long bytes = 0;
    for (MemoryPoolMXBean pool : HEAP) {
      bytes += usedOf(pool.getUsage());
    }
    return bytes;
  }

  /** Returns the bytes that have outlived a collection, some of which have died since. */
  static long survivors() {
    long bytes = 0;
    for (MemoryPoolMXBean pool : HEAP) {
      // Only the pools of long-lived objects support thresholds.
      boolean isOld = pool.isUsageThresholdSupported();
      bytes += usedOf(isOld ? pool.getUsage() : pool.getCollectionUsage());
    }
    return bytes;
  }

  /** Collects the whole heap, and returns the bytes that were alive at that moment. */
  static long collect() {
    ManagementFactory.getMemoryMXBean().gc();
    long bytes = 0;
    for (MemoryPoolMXBean pool : HEAP) {
      bytes += usedOf(pool.getCollectionUsage());
    }
    return bytes;
  }

  /** Tells its first caller, and no other, if compiled counted loops have no safepoints. */
  static boolean claimBlindLoops() {
    if (LOOPS_CLAIMED.getAndSet(true)) {
      return false;
    }
    try {
      HotSpotDiagnosticMXBean flags =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return !Boolean.parseBoolean(flags.getVMOption("UseCountedLoopSafepoints").getValue());
    } catch (IllegalArgumentException unknownFlag) {
      return true;
    }
  }

  private static long usedOf(@Nullable MemoryUsage usage) {
    return usage == null ? 0 : usage.getUsed();
  }
}

package regionfill.bench;

import java.util.List;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import regionfill.network.Unsteered;

/** The search network beside PyTorch, each on one core. */
final class NetworkTimes {
    private NetworkTimes() {}

    static void print() throws RunnerException {
        double[] peer = NewJvm.medians(
                1,
                List.of(System.getProperty("python", "/usr/bin/python3"), "-B", "src/bench/python/search_network.py"));
        double pass = Unsteered.multiplyAdds() * NetworkBenchmark.SIDE * NetworkBenchmark.SIDE;
        Timing.heading(
                "The network on one core",
                "Ours, ms",
                "PyTorch, ms",
                "Ours, billion multiply-adds a second",
                "PyTorch's");
        row("A pass over 512 x 512", median("pass"), peer[0], pass);
        row("A step of learning", median("step"), peer[1], 3 * Unsteered.multiplyAdds() * 6 * 64 * 64);
        double loop = (double) NetworkBenchmark.ROWS * NetworkBenchmark.ROWS * NetworkBenchmark.ROW;
        System.out.printf(
                "| A plain product of matrices | | | %.0f | %.0f |%n", loop / median("loop") / 1e6, 1e3 / peer[2]);
    }

    private static void row(String name, double ours, double peer, double work) {
        System.out.printf(
                "| %s | %.0f | %.0f | %.0f | %.0f |%n", name, ours, peer, work / ours / 1e6, work / peer / 1e6);
    }

    private static double median(String method) throws RunnerException {
        return Timing.median(new OptionsBuilder()
                .include(NetworkBenchmark.class.getName() + "." + method)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementTime(TimeValue.seconds(1)));
    }
}

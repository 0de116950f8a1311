package otfs.channel;

import java.util.Random;
import otfs.api.ComplexArray;
import otfs.api.Layout;
import otfs.api.RandomStream;

/** Seeded inputs and distances for the tests. */
public final class Vectors {
    private Vectors() {}

    public static RandomStream stream(long seed) {
        var random = new Random(seed * 0x9E3779B97F4A7C15L);
        return new RandomStream() {
            @Override
            public double uniform() {
                return random.nextDouble();
            }

            @Override
            public double gaussian() {
                return random.nextGaussian();
            }

            @Override
            public int below(int bound) {
                return random.nextInt(bound);
            }
        };
    }

    /** CN(0, variance) in every place. */
    public static ComplexArray noise(int length, double variance, RandomStream random) {
        var values = new ComplexArray(length);
        double deviation = Math.sqrt(variance / 2);
        for (int i = 0; i < length; i++) {
            values.set(i, deviation * random.gaussian(), deviation * random.gaussian());
        }
        return values;
    }

    /** CN(0, 1) in the data cells. */
    public static ComplexArray data(Layout layout, int cells, int antennas, RandomStream random) {
        ComplexArray values = noise(cells * antennas, 1, random);
        for (int i = 0; i < values.length(); i++) {
            if (!layout.isData(i % cells)) {
                values.set(i, 0, 0);
            }
        }
        return values;
    }

    public static double energy(ComplexArray values) {
        return squaredDistance(values, new ComplexArray(values.length()));
    }

    public static double distance(ComplexArray a, ComplexArray b) {
        return Math.sqrt(squaredDistance(a, b));
    }

    public static double squaredDistance(ComplexArray a, ComplexArray b) {
        double sum = 0;
        for (int i = 0; i < a.length(); i++) {
            sum += Math.pow(a.re()[i] - b.re()[i], 2) + Math.pow(a.im()[i] - b.im()[i], 2);
        }
        return sum;
    }

    /** out[at] += a[i]·b[j]. */
    public static void addProduct(ComplexArray out, int at, ComplexArray a, int i, ComplexArray b, int j) {
        out.add(at, a.re()[i] * b.re()[j] - a.im()[i] * b.im()[j], a.re()[i] * b.im()[j] + a.im()[i] * b.re()[j]);
    }
}

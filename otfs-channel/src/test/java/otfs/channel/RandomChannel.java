package otfs.channel;

import otfs.api.RandomStream;
import otfs.api.channel.Antennas;
import otfs.api.channel.ChannelModel;
import otfs.api.channel.Paths;
import otfs.api.channel.Spread;

/** Paths anywhere in a spread. The first has the longest delay, and the next two are whole in delay and in Doppler. */
public record RandomChannel(Spread spread) implements ChannelModel {
    public Paths draw(RandomStream random, Antennas antennas) {
        var paths = new Paths(antennas);
        draw(random, paths);
        return paths;
    }

    @Override
    public void draw(RandomStream random, Paths paths) {
        for (int i = 0; i < spread.paths(); i++) {
            double delay = i == 0 ? spread.maxDelay() : random.uniform() * spread.maxDelay();
            double doppler = (2 * random.uniform() - 1) * spread.maxDoppler();
            paths.add(
                    spread.fractionalDelay() && i != 1 ? delay : Math.floor(delay),
                    spread.fractionalDoppler() ? (i == 2 ? (int) doppler : doppler) : Math.rint(doppler));
        }
        int gains = spread.paths() * paths.antennas().pairs();
        paths.gains().copyFrom(Vectors.noise(gains, 1.0 / spread.paths(), random), 0, 0, gains);
    }
}

package otfs.runner.cases;

/** One point of the noise axis, in each of its measures. */
public record NoiseLevel(double snrDb, double ebn0Db, double variance) {}

package otfs.runner.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import otfs.api.Constellation;
import otfs.api.InputException;

/** The names that people give to constellations: {@code QPSK}, {@code 4-QAM}, {@code 16 QAM}, {@code qam16}. */
public final class Modulations {
    private Modulations() {}

    /** The constellation of that name; {@code origin} says where it was written, for the message if there is none. */
    public static Constellation parse(String name, String origin) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        origin + ": unknown modulation '" + name + "'; expected one of " + String.join(", ", ids())));
    }

    static Optional<Constellation> find(String name) {
        String bare = name.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h_\\p{Pd}−]", "");
        return Arrays.stream(Constellation.values())
                .filter(constellation -> spellings(constellation).contains(bare))
                .findFirst();
    }

    static List<String> ids() {
        return Arrays.stream(Constellation.values()).map(Constellation::id).toList();
    }

    private static List<String> spellings(Constellation constellation) {
        int size = constellation.size();
        return size <= 4
                ? List.of(constellation.id(), size + "qam", "qam" + size, size + "psk")
                : List.of(constellation.id(), "qam" + size);
    }
}

package otfs.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TallyTest {
    private final Tally tally = new Tally();

    @Test
    void sumsAnyNumberOfStagesApartFromComparisons() {
        for (int i = 0; i < 40; i++) {
            tally.add("stage" + i % 20, i);
        }
        tally.addComparisons(5);
        assertThat(tally.stages().size()).isEqualTo(20);
        assertThat(tally.stages().get("stage3")).isEqualTo(3 + 23);
        assertThat(tally.stages().total()).isEqualTo(780);
    }

    @Test
    void carriesNothingOverAReset() {
        tally.add("fft", 7);
        tally.addEvents("singular bins", 1);
        tally.reset();
        tally.add("gram", 2);
        assertThat(tally.stages().get("fft")).isZero();
        assertThat(tally.stages().total()).isEqualTo(2);
        assertThat(tally.events().size()).isZero();
    }
}

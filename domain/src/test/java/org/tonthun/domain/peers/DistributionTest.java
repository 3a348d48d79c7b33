package org.tonthun.domain.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Test
    void undefinedFiguresTakeNoPartAndTiesCountHalf() {
        Distribution group = Distribution.of(DoubleStream.of(4, Double.NaN, 1, 2, 2));
        assertThat(group.median()).isEqualTo(2);
        assertThat(group.percentile(2)).isEqualTo(50);
        assertThat(group.percentile(4)).isEqualTo(87.5);
    }
}

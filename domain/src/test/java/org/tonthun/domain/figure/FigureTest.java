package org.tonthun.domain.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tonthun.domain.Samples.*;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

class FigureTest {
    private static Figure input(String name, BigDecimal value) {
        return Figure.field(name, Text.literal(name), Unit.MONEY, value);
    }

    @Test
    void aMissingInputSpoilsOnlyWhatIsMadeFromIt() {
        Figure known = input("known", n(5));
        Figure spoilt = known.plus(input("unknown", null)).times(known);

        assertThat(spoilt.value()).isNull();
        assertThat(spoilt.reason()).isEqualTo(Text.of("undefined.missing", Text.literal("unknown")));
        assertThat(Figures.missingFrom(List.of(spoilt))).containsExactly(new Source.Field("unknown"));
        assertValue(known.plus(known), 10);
    }

    @Test
    void aZeroDivisorIsNamed() {
        assertThat(input("part", n(1)).asPercentOf(input("whole", n(0))).reason())
                .isEqualTo(Text.of("undefined.zero", Text.literal("whole")));
    }

    @Test
    void namingAnInputRefersToItRatherThanCopyingIt() {
        Figure input = input("a", n(1));
        assertThat(input.named("key").operands()).containsExactly(input);
    }

    @Property(seed = "1")
    void satangAddUpExactly(
            @ForAll @LongRange(min = -1_000_000_000_000_000L, max = 1_000_000_000_000_000L) long a, @ForAll int b) {
        Figure sum = input("a", BigDecimal.valueOf(a, 2)).plus(input("b", BigDecimal.valueOf(b, 2)));
        assertThat(sum.value()).isEqualByComparingTo(BigDecimal.valueOf(a + b, 2));
    }
}

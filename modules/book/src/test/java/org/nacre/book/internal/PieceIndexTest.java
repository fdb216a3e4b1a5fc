package org.nacre.book.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;

class PieceIndexTest {
    @Property(tries = 100)
    void answersAsAScanWouldWhileOrdersComeShrinkAndGo(@ForAll long seed) {
        Random random = new Random(seed);
        DrivenBook driven = new DrivenBook();
        Ladder ladder = driven.book.bids.hidden;
        for (int id = 0; id < 200; id++) {
            long key = cents(1_000 + random.nextInt(5));
            int shares = random.nextInt(2, 100);
            driven.submit(
                    switch (random.nextInt(8)) {
                        case 0, 1, 2 -> Cancel.of(random.nextInt(id + 1));
                        case 3 ->
                            NewOrder.limit(id, "XYZ", Side.SELL, shares, Price.ofMicros(key))
                                    .with(Instructions.ioc());
                        default -> buy(id, key, shares);
                    });
            List<Piece> pieces = ladder.pieces().toList();
            if (pieces.isEmpty() || random.nextBoolean()) {
                continue;
            }
            int from = random.nextInt(pieces.size());
            int last = from;
            while (last + 1 < pieces.size() && minimum(pieces.get(last + 1)) > shares) {
                last++;
            }

            assertThat(ladder.index().skip(pieces.get(from), run -> run.leastMinimum <= shares))
                    .isSameAs(pieces.get(last));
            assertThat(ladder.index().sharesFrom(key))
                    .isEqualTo(pieces.stream()
                            .filter(piece -> piece.key() >= key)
                            .mapToLong(Piece::size)
                            .sum());
        }
    }

    @Test
    void ordersThatHaveLeftDoNotSlowLaterSearches() {
        DrivenBook driven = new DrivenBook();
        Ladder ladder = driven.book.bids.hidden;
        for (int id = 0; id < 2_000; id++) {
            driven.submit(buy(id, cents(1_000), id % 10 == 9 ? 2 : 100));
        }
        assertThat(ladder.index().sharesFrom(cents(1_000))).isEqualTo(200_000);
        for (int id = 9; id < 2_000; id += 10) {
            driven.submit(Cancel.of(id));
        }
        assertThat(ladder.isIndexed()).isTrue();
        AtomicInteger tests = new AtomicInteger();

        Piece last =
                ladder.index().skip(ladder.behind(null), run -> tests.incrementAndGet() > 0 && run.leastMinimum <= 2);

        assertThat(last.order().id()).isEqualTo(1_998);
        assertThat(tests).hasValueLessThan(10);
    }

    private static NewOrder buy(long id, long key, int minimum) {
        return NewOrder.limit(id, "XYZ", Side.BUY, 100, Price.ofMicros(key))
                .with(Instructions.hidden().and(Instructions.minimum(minimum)));
    }

    private static long minimum(Piece piece) {
        return MinimumQuantity.inForce(piece.order(), piece.order().open());
    }

    private static long cents(int cents) {
        return cents * 10_000L;
    }
}

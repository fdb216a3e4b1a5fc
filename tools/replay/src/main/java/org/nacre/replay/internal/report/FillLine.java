package org.nacre.replay.internal.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nacre.replay.internal.run.Account;
import org.nacre.replay.internal.run.OwnFill;
import org.nacre.replay.internal.run.Valuation;

/** A fill with the account just after it, as the CSV file and the page show it. */
record FillLine(
        OwnFill fill,
        long position,
        BigDecimal cash,
        Optional<BigDecimal> midpoint,
        Optional<BigDecimal> profitAndLoss,
        List<Optional<BigDecimal>> markOuts) {
    static void forEach(Report report, Consumer<FillLine> action) {
        Valuation valuation = report.outcome.valuation();
        Account account = new Account();
        for (OwnFill fill : valuation.fills()) {
            account.add(fill);
            Optional<BigDecimal> midpoint = valuation.midpointAt(fill);
            action.accept(new FillLine(
                    fill,
                    account.position(),
                    account.cash(),
                    midpoint,
                    account.profitAndLoss(midpoint),
                    Valuation.HORIZONS.stream()
                            .map(after -> valuation.markOut(fill, after))
                            .toList()));
        }
    }
}

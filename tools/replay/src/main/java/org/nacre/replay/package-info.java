/**
 * Backtests a trading strategy on recorded order flow, under the exchange's rules. Start at {@link
 * org.nacre.replay.Backtest}.
 *
 * <p>You implement {@link org.nacre.replay.Strategy}. The other interfaces are implemented only by Nacre, and will gain
 * methods.
 */
@NullMarked
package org.nacre.replay;

import org.jspecify.annotations.NullMarked;

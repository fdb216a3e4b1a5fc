/**
 * Property-based testing of the exchange. {@link org.nacre.testkit.TradingDays} generates whole days for jqwik, and
 * {@link org.nacre.testkit.TradingDay#check} plays one with every invariant checked. {@link org.nacre.testkit.Referee}
 * checks commands of your own, and needs no jqwik. {@link org.nacre.testkit.Scenarios} makes tests of scenario files.
 * {@link org.nacre.testkit.Events} and {@link org.nacre.testkit.FeedMessages} make input for your listeners.
 */
@NullMarked
package org.nacre.testkit;

import org.jspecify.annotations.NullMarked;

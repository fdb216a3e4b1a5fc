package org.nacre.codec.internal;

import java.time.LocalTime;
import org.nacre.model.Rulebook;

/** What an engine is built with, and no command can change. */
public record StartDay(Rulebook rulebook, LocalTime time) {}

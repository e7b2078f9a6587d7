package org.ihp.tools.trials;

enum Judges {
    INDICES,
    LIFT,
    BOTH
}

package org.ihp.tools.log.cells;
/** The order of a date's three numbers. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}

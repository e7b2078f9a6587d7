package org.ihp.tools.log.cells;
/** What starts a number's fraction. */
public enum DecimalMark {
    POINT,
    COMMA
}

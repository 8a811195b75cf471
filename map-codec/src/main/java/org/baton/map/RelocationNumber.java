package org.baton.map;

/** The number to call for one bearer of a relocation (TS 29.002 17.7.1). */
public record RelocationNumber(IsdnAddress handoverNumber, int rabId) {
    public RelocationNumber {
        Constraints.rabId(rabId);
    }
}

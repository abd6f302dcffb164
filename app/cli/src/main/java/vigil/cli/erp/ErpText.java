package vigil.cli.erp;

import vigil.cli.kit.Console;
import vigil.erp.ErpAnalysis;
import vigil.report.erp.ErpAnswer;

/** A P300 test's result for a terminal. */
public final class ErpText {
    private ErpText() {}

    public static void print(ErpAnalysis analysis, Console console) {
        new ErpAnswer(analysis, "").text().forEach(console::print);
    }
}

package vigil.dsp.clean.components;

/**
 * What becomes of a component that looks like an artefact.
 *
 * @param goes false when it could as well be the brain's; it then stays, and is listed
 * @param words a phrase with the evidence if it goes, and else whole sentences for a clinician
 */
record Verdict(boolean goes, String words) {
    static Verdict artefact(String evidence) {
        return new Verdict(true, evidence);
    }

    static Verdict inDoubt(String sentences) {
        return new Verdict(false, sentences);
    }
}

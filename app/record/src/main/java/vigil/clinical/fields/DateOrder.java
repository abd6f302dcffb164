package vigil.clinical.fields;

/** How to read a date such as 03/04/2025. */
public enum DateOrder {
    DMY,
    MDY
}

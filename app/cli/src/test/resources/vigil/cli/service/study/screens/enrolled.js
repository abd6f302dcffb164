export const enrolled = patients => `${patients} enrolled`;

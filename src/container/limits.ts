export const MAX_INFLATED_BYTES = 2 ** 31;
export const MAX_PARTS = 200_000;
export const MAX_NESTING = 1000;

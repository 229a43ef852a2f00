export const EDITIONS = [2015, 2018, 2021, 2024] as const;

/** A number, so that `edition >= 2021` reads as it should. */
export type Edition = (typeof EDITIONS)[number];

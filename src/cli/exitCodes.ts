/** 0 is for work done. */
export const EXIT = {
  /** `check` found errors. */
  errorsFound: 1,
  /** Wrong usage, or a file that cannot be read or written. */
  failed: 2,
} as const;

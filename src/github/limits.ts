// GitHub's limits, from its REST API description unless noted.

/** Characters in an issue's or a comment's body. */
export const MAX_BODY_CHARS = 65_536;
export const MAX_TITLE_CHARS = 256;
/** Documented in characters, enforced in bytes (github/docs#35252). */
export const MAX_CHECK_SUMMARY_BYTES = 65_535;
export const MAX_STATUS_DESCRIPTION_CHARS = 140;
export const MAX_ANNOTATIONS_PER_REQUEST = 50;
/** Per level and step, in actions/runner. */
export const MAX_LOG_ANNOTATIONS = 10;
/** Per step, in actions/runner. */
export const MAX_JOB_SUMMARY_BYTES = 1024 * 1024;

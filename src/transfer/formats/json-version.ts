/** Of the JSON export. Raise it only for a change that an earlier Tickbox would misread, and keep every earlier version readable. */
export const JSON_VERSION = 1;

/** Bits of a revlog's 32-bit header, whose low 16 bits hold the version. */
export const HEADER_INLINE = 1 << 16;
export const HEADER_GENERALDELTA = 1 << 17;
export const REVLOG_VERSION = 1;

/** Bits of a revision's 16 flags. */
export const FLAG_CENSORED = 1 << 15;
export const FLAG_ELLIPSIS = 1 << 14;
export const FLAG_EXTERNAL = 1 << 13;
const FLAG_COPIES_INFO = 1 << 12;

export const KNOWN_FLAGS = FLAG_CENSORED | FLAG_ELLIPSIS | FLAG_EXTERNAL | FLAG_COPIES_INFO;

/** The flags that need no extension to make sense of the text. */
export const SUPPORTED_FLAGS = FLAG_CENSORED | FLAG_COPIES_INFO;

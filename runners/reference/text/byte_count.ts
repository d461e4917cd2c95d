const UNITS = [["GB", 2 ** 30], ["MB", 2 ** 20], ["KB", 2 ** 10]] as const;

/** A size with three significant digits, such as `1.50 KB`, or in bytes if it is small. */
export function formatByteCount(bytes: number): string {
  for (const [unit, size] of UNITS) {
    const value = bytes / size;
    if (value >= 1) return `${value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2)} ${unit}`;
  }
  return `${Math.round(bytes)} bytes`;
}

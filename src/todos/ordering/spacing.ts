/**
 * `count` evenly spaced orders strictly between two bounds, either of which may be open. Nothing, if they
 * would be too close together. The more are asked for, the more room each must have, so that the work of
 * renumbering many todos is not soon needed again.
 */
export function spaceOut(count: number, low?: number, high?: number): number[] | undefined {
  const magnitude = Math.max(1, Math.abs(low ?? 0), Math.abs(high ?? 0));
  const tightest = magnitude * 2 ** -48 * count ** 2;
  const closed = low !== undefined && high !== undefined;
  // Divided first, since the difference of two finite numbers may not be finite.
  const step = closed ? high / (count + 1) - low / (count + 1) : Math.max(1, tightest);
  const first = low === undefined ? (high ?? count + 1) - step * count : low + step;
  const orders = Array.from({ length: count }, (_, index) => first + step * index);
  return step >= tightest && orders.every(Number.isFinite) ? orders : undefined;
}

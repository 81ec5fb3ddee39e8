/** Apart from the charts themselves, which are slow to load and seldom needed. */
export const CHARTS = ["timeline", "map", "territories", "workload", "front"] as const;
export type ChartName = (typeof CHARTS)[number];

/** Apart from the charts themselves, which are slow to load and seldom needed. */
export const CHARTS = ["timeline", "map", "workload", "front"] as const;
export type ChartName = (typeof CHARTS)[number];

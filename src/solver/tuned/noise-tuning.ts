/** The knobs of the correction by scenarios. They were set on generated weeks that no benchmark uses. */
export const REHEARSAL = {
  /** Iterations between two rehearsals, for each 100 scenarios and 1,000 visits. A timetable takes longer to play. */
  interval: {untimed: 200, timed: 400, least: 60},
  /** The share of the tours, riskiest first, from which the price of overtime is learnt. */
  pooledShare: 0.33,
  /** That price fades by 1/e over so much of the mean overtime, of a tour's deviation, and so many minutes. */
  blur: {ofOvertime: 0.6, ofDeviation: 0.35, minutes: 1},
  /** Under such noise every full tour risks overtime. At its true price from the start, that would tear patients apart. */
  firstOvertimePrice: 20,
  /** The most by which the variance of a start is inflated. */
  mostInflation: 64
};

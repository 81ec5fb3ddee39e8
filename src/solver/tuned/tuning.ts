export const TUNING = {
  longTour: 30, nearbyStops: 8, blinkRate: 0.01, gapNurses: 2, nurseBlinkRate: 0.05, nearbyNurses: 2,
  longestTourShare: 0.03, skipRate: 0.2, mostStrings: 3, mostNurses: 3,
  patientsPerStrength: 40, stringShare: 0.65, wholeStringShare: 0.6, visitShare: 0.03, noiseShare: 0.2, noise: 1,
  hot: 10, cold: 0.12, softStart: 8, softEnd: 0.08, evenStart: 0.95, evenEnd: 0.25, splitShare: 0.05, teamDiscount: 0.9, evenRate: 1, refine: 0.15, refineFrom: 0.7, polishFrom: 20, polishRanks: 6, episodes: 8, episodeShare: 1, episodeFrom: 0.45, offerFrom: 0.6, mixShare: 0.2, wStart: 0.3, lStart: 2,
  firstCycle: 10, stages: 50, largeFirst: 0.5, legRank: 5, longStrings: 2, growth: 1.5, reheat: 0, polish: 1, tailShare: 0.05
};

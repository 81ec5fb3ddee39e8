/** What a simulation is given. `play` answers with the value of each of `terms` in one scenario. */
export interface SimulationGiven {
  readonly scenarios: number;
  readonly terms: readonly string[];
  readonly play: (scenario: number) => Readonly<Record<string, number>>;
}

/** The thesis's simulation: play the plan through each scenario, and judge it by the mean of every term. */
export function simulate({scenarios, terms, play}: SimulationGiven): Record<string, number> {
  const totals = terms.map(() => 0);
  for (let scenario = 0; scenario < scenarios; scenario++) {
    const values = play(scenario);
    terms.forEach((term, index) => (totals[index] += values[term]));
  }
  return Object.fromEntries(terms.map((term, index) => [term, totals[index] / scenarios]));
}

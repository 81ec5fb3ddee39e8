// Simulated annealing, cooled geometrically over the run. A poor move costs a few minutes of driving, which sets the scale.
export function accept({current, candidate, iteration, iterations, random}) {
  const heat = 1.5 * (0.2 / 1.5) ** (iteration / iterations);
  return candidate <= current || random() < Math.exp((current - candidate) / heat);
}

// Over capacity, the plan that adds least hypervolume leaves. The two ends always stay.
export function updatePool({pool, candidate, objectives, capacity}) {
  const isAsGood = (a, b) => objectives.every((name) => a.objectives[name] <= b.objectives[name]);
  if (pool.some((member) => isAsGood(member, candidate))) return pool;
  const [x, y] = objectives;
  const kept = [...pool.filter((member) => !isAsGood(candidate, member)), candidate];
  if (kept.length <= capacity) return kept;
  kept.sort((a, b) => a.objectives[x] - b.objectives[x]);
  const areas = kept.map(({objectives: own}, at) =>
    at === 0 || at === kept.length - 1
      ? Infinity
      : (kept[at + 1].objectives[x] - own[x]) * (kept[at - 1].objectives[y] - own[y])
  );
  return kept.toSpliced(areas.indexOf(Math.min(...areas)), 1);
}

// Takes a visit from one of the fullest tours to one of the emptiest, and lets the simulation judge.
export function* protect({draft, random}) {
  const slack = (tour) => tour.shiftMinutes - tour.minutes;
  let current = draft.simulatedScore();
  while (true) {
    const fullest = draft.tours.filter((tour) => tour.visits.length > 0).sort((a, b) => slack(a) - slack(b));
    const visit = random.pick(fullest[random.geometric(0.2, fullest.length)].visits);
    const emptiest = draft.toursFor(visit).sort((a, b) => slack(b) - slack(a));
    draft.move(visit, emptiest[random.geometric(0.4, emptiest.length)]);
    const candidate = draft.simulatedScore();
    if (candidate < current) {
      current = candidate;
      draft.commit();
    } else draft.undo();
    yield;
  }
}

// 2-opt in every tour, and then some patients trade nurses. M1 to M4 do neither.
export function improve({draft, random}) {
  for (const tour of draft.tours) untangle(draft, tour);
  for (let trial = 0; trial < 20; trial++) {
    const before = draft.score();
    const [a, b] = [random.pick(draft.visits), random.pick(draft.visits)];
    const [hers, his] = [a.tour.nurse, b.tour.nurse];
    give(draft, a.patient, his);
    give(draft, b.patient, hers);
    if (draft.score() < before) draft.commit();
    else draft.undo();
  }
}

function untangle(draft, tour) {
  let stops = [tour, ...tour.visits, tour];
  for (let i = 1; i < stops.length - 2; i++) {
    for (let j = i + 1; j < stops.length - 1; j++) {
      const cut = draft.drive(stops[i - 1], stops[i]) + draft.drive(stops[j], stops[j + 1]);
      if (draft.drive(stops[i - 1], stops[j]) + draft.drive(stops[i], stops[j + 1]) >= cut) continue;
      // Drives need not be the same both ways, so the draft has the last word.
      const before = tour.minutes;
      draft.reorder(tour, [...stops.slice(1, i), ...stops.slice(i, j + 1).reverse(), ...stops.slice(j + 1, -1)]);
      if (tour.minutes < before) draft.commit();
      else draft.undo();
      stops = [tour, ...tour.visits, tour];
    }
  }
}

function give(draft, patient, nurse) {
  for (const visit of patient.visits) {
    const tours = nurse.tours.filter((tour) => draft.allows(visit, tour));
    if (tours.length > 0) draft.move(visit, tours.find((tour) => tour.day === visit.tour.day) ?? tours[0]);
  }
}

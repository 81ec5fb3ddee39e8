// Patient by patient, the most care first. Each goes to one lead nurse, and to others only for what she cannot do.
export function build({draft}) {
  const care = (patient) => patient.visits.reduce((total, visit) => total + visit.service.minutes, 0);
  for (const patient of draft.patients.toSorted((a, b) => care(b) - care(a))) {
    const offers = draft.nurses.map((nurse) => {
      assign(draft, patient, nurse);
      // The score alone is blind to all but the busiest nurse, and the root mean square is not.
      const price = draft.score() + 10 * draft.objectives().rms;
      draft.undo();
      return {nurse, price};
    });
    assign(draft, patient, offers.reduce((a, b) => (b.price < a.price ? b : a)).nurse);
    draft.commit();
  }
  relieve(draft);
}

// Early patients can fill a day that later ones are tied to. So visits leave tours that run over, for any with room.
function relieve(draft) {
  for (const tour of draft.tours) {
    while (tour.minutes > tour.shiftMinutes) {
      const ways = tour.visits.flatMap((visit) => {
        const own = draft.cheapestPlace(visit, tour.nurse.tours);
        const place = own ?? draft.cheapestPlace(visit);
        return place ? [{visit, place, price: place.added - draft.saving(visit) + (own ? 0 : 10)}] : [];
      });
      if (ways.length === 0) break;
      const {visit, place} = ways.reduce((a, b) => (b.price < a.price ? b : a));
      draft.move(visit, place.tour, place.position);
    }
  }
}

// A visit may have several days, and the emptiest leaves most room for those that have only one.
function assign(draft, patient, lead) {
  for (const visit of patient.visits) {
    const teamTours = patient.nurses.flatMap((nurse) => nurse.tours);
    const [emptiest] = lead.tours.filter((tour) => draft.allows(visit, tour)).sort((a, b) => a.minutes - b.minutes);
    const place =
      (emptiest && draft.cheapestPlace(visit, [emptiest])) ??
      draft.cheapestPlace(visit, teamTours) ??
      draft.cheapestPlace(visit);
    draft.insert(visit, place?.tour ?? draft.toursFor(visit).reduce((a, b) => (b.minutes < a.minutes ? b : a)));
  }
}
